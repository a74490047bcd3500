// The pointer gestures of every board. Only one pointer, pressed and lifted with nothing in between, can play a move.
import { assign, setup } from 'xstate';
import { type Point, between, distance } from '../../games/geometry/basics';

/** What a board does with a press. Exactly one of `tap`, `drop` and `cancel` follows `press`. Spots are in pixels. */
export interface Grip {
  press?(): void;
  tap?(): void;
  /** The press has become a drag. */
  lift?(): void;
  move?(spot: Point): void;
  drop?(): void;
  cancel?(): void;
  /** A drag longer than this is cancelled, and pans the board. */
  pansAfter?: number;
}

export interface Pointer {
  id: number;
  /** Mouse, pen or touch. */
  kind: string;
  buttons: number;
  spot: Point;
}

type Steer = (from: Point, to: Point, factor: number) => void;

interface GestureContext {
  steer: Steer;
  grip: Grip;
  /** Where the grip was taken. */
  origin: Point;
  pointers: Pointer[];
}

export type GestureEvent =
  /** A pointer is primary when no other of its kind is down, on the board or off it. */
  | { type: 'DOWN'; pointer: Pointer; isPrimary: boolean; grip: Grip }
  | { type: 'MOVE' | 'UP' | 'CANCEL'; pointer: Pointer }
  /** Both cancel the grip. After a reset, the pointers that were down may never be heard of again. */
  | { type: 'INTERRUPT' | 'RESET' };

interface Step {
  context: GestureContext;
  event: GestureEvent;
}

/** How far a tap may stray. */
export const SLOP = 4;

const pointerOf = (event: GestureEvent): Pointer => (event as { pointer: Pointer }).pointer;
const isOurs = ({ context, event }: Step): boolean => context.pointers.some(({ id }) => id === pointerOf(event).id);
const hasStrayed = (step: Step, limit = Infinity): boolean =>
  isOurs(step) && distance(step.context.origin, pointerOf(step.event).spot) > limit;
const tracked = ({ context, event }: Step): Pointer[] =>
  context.pointers.map((old) => (old.id === pointerOf(event).id ? { ...old, spot: pointerOf(event).spot } : old));

export const gestureMachine = setup({
  types: { context: {} as GestureContext, events: {} as GestureEvent, input: {} as Steer },
  guards: {
    isOurs,
    isDrag: (step) => hasStrayed(step, SLOP),
    isPan: (step) => hasStrayed(step, step.context.grip.pansAfter),
    // A second button, or a release that went unheard, comes as a move.
    changedButtons: ({ context, event }) =>
      context.pointers.some(
        ({ id, kind, buttons }) =>
          id === pointerOf(event).id && kind !== 'touch' && buttons !== pointerOf(event).buttons,
      ),
    areAllUp: ({ context }) => context.pointers.length === 0,
  },
  actions: {
    add: assign(({ context, event }) => ({ pointers: [...context.pointers, pointerOf(event)] })),
    remove: assign(({ context, event }) => ({
      pointers: context.pointers.filter(({ id }) => id !== pointerOf(event).id),
    })),
    track: assign((step) => ({ pointers: tracked(step) })),
    letGo: assign({ grip: {} }),
    cancel: ({ context }) => context.grip.cancel?.(),
    move: ({ context, event }) => context.grip.move?.(pointerOf(event).spot),
    steer(step) {
      const [before, after] = [step.context.pointers, tracked(step)].map((all) => [
        all[0].spot,
        (all[1] ?? all[0]).spot,
      ]);
      const spread = distance(after[0], after[1]) / distance(before[0], before[1]);
      step.context.steer(
        between(before[0], before[1], 0.5),
        between(after[0], after[1], 0.5),
        spread > 0 && spread < Infinity ? spread : 1,
      );
    },
  },
}).createMachine({
  context: ({ input }) => ({ steer: input, grip: {}, origin: [0, 0], pointers: [] }),
  initial: 'idle',
  on: {
    DOWN: [
      {
        // Others of a primary pointer's kind have lifted unheard, and a touch that a pen comes to was its palm.
        guard: ({ context, event: { isPrimary, pointer } }) =>
          isPrimary &&
          context.pointers.every(({ kind }) => kind === pointer.kind || (kind === 'touch' && pointer.kind === 'pen')),
        target: '.holding',
        actions: [
          'cancel',
          assign(({ event: { grip, pointer } }) => ({ grip, origin: pointer.spot, pointers: [pointer] })),
          ({ event }) => event.grip.press?.(),
        ],
      },
      {
        guard: ({ context, event }) => [...context.pointers, event.pointer].every(({ kind }) => kind === 'touch'),
        target: '.steering',
        actions: ['cancel', 'add'],
      },
      { target: '.spent', actions: ['cancel', 'add'] },
    ],
    UP: { actions: 'remove' },
    CANCEL: { actions: 'remove' },
    MOVE: { guard: 'changedButtons', actions: 'remove' },
    RESET: { target: '.idle', actions: 'cancel' },
  },
  states: {
    idle: { id: 'idle', entry: ['letGo', assign({ pointers: [] })] },
    holding: {
      initial: 'pressed',
      on: {
        CANCEL: { guard: 'isOurs', target: 'idle', actions: 'cancel' },
        INTERRUPT: { target: 'spent', actions: 'cancel' },
      },
      states: {
        pressed: {
          on: {
            MOVE: [
              { guard: 'changedButtons', target: '#idle', actions: 'cancel' },
              { guard: 'isPan', target: '#steering', actions: ['cancel', 'steer', 'track'] },
              {
                guard: 'isDrag',
                target: 'dragging',
                actions: [({ context }) => context.grip.lift?.(), 'move', 'track'],
              },
            ],
            UP: { guard: 'isOurs', target: '#idle', actions: ({ context }) => context.grip.tap?.() },
          },
        },
        dragging: {
          on: {
            MOVE: [
              { guard: 'changedButtons', target: '#idle', actions: 'cancel' },
              { guard: 'isPan', target: '#steering', actions: ['cancel', 'steer', 'track'] },
              { guard: 'isOurs', actions: ['move', 'track'] },
            ],
            UP: { guard: 'isOurs', target: '#idle', actions: ({ context }) => context.grip.drop?.() },
          },
        },
      },
    },
    /** One pointer pans; two fingers pan and zoom. */
    steering: {
      id: 'steering',
      entry: 'letGo',
      always: { guard: 'areAllUp', target: 'idle' },
      on: {
        MOVE: [
          { guard: 'changedButtons', actions: 'remove' },
          { guard: 'isOurs', actions: ['steer', 'track'] },
        ],
      },
    },
    /** Waits for the pointers of an interrupted gesture to lift. */
    spent: { entry: 'letGo', always: { guard: 'areAllUp', target: 'idle' } },
  },
});
