// The pointer gestures of the Planarity board. However a drag ends, by a cancelled pointer too, it stands as a move.
import { assign, setup } from 'xstate';
import { type Point, between, distance } from '../../games/geometry/basics';

/** What a press lands on. */
export type Grip =
  | { kind: 'vertex' | 'toggle'; vertex: number }
  | { kind: 'selection' | 'turn' | 'resize' | 'ground' }
  | { kind: 'box' | 'lasso'; adds: boolean };

/** What the gestures do to the board. Spots are in pixels. */
export interface Hands {
  tap(grip: Grip): void;
  begin(grip: Grip, spot: Point): void;
  continue(grip: Grip, spot: Point): void;
  end(grip: Grip): void;
  steer(from: Point, to: Point, factor?: number): void;
}

interface Finger {
  id: number;
  spot: Point;
}

interface DraggingContext {
  hands: Hands;
  grip: Grip;
  fingers: Finger[];
}

type DraggingEvent =
  ({ type: 'DOWN'; grip: Grip } & Finger) | ({ type: 'MOVE' | 'UP' | 'CANCEL' } & Finger) | { type: 'ABANDON' };

const SLOP = 4;

const fingerOf = (event: DraggingEvent): Finger => event as Finger;
const withFinger = (fingers: Finger[], { id, spot }: Finger): Finger[] =>
  fingers.map((finger) => (finger.id === id ? { id, spot } : finger));

export const draggingMachine = setup({
  types: { context: {} as DraggingContext, events: {} as DraggingEvent, input: {} as Hands },
  guards: {
    isOurs: ({ context, event }) => context.fingers.some(({ id }) => id === fingerOf(event).id),
    hasSlipped: ({ context: { fingers }, event }) =>
      fingers[0].id === fingerOf(event).id && distance(fingers[0].spot, fingerOf(event).spot) > SLOP,
  },
  actions: {
    addFinger: assign(({ context, event }) => ({
      fingers: [...context.fingers, { id: fingerOf(event).id, spot: fingerOf(event).spot }],
    })),
    dropFinger: assign(({ context, event }) => ({
      fingers: context.fingers.filter(({ id }) => id !== fingerOf(event).id),
    })),
    track: assign(({ context, event }) => ({ fingers: withFinger(context.fingers, fingerOf(event)) })),
    carry: ({ context, event }) => context.hands.continue(context.grip, fingerOf(event).spot),
    steer({ context: { hands, fingers }, event }) {
      const [before, after] = [fingers, withFinger(fingers, fingerOf(event))].map((all) => [
        all[0].spot,
        all.at(-1)!.spot,
      ]);
      const spread = distance(after[0], after[1]) / distance(before[0], before[1]);
      hands.steer(
        between(before[0], before[1], 0.5),
        between(after[0], after[1], 0.5),
        spread > 0 && spread < Infinity ? spread : 1,
      );
    },
  },
}).createMachine({
  context: ({ input }) => ({ hands: input, grip: { kind: 'ground' }, fingers: [] }),
  initial: 'idle',
  on: { ABANDON: '.idle' },
  states: {
    idle: {
      entry: assign({ fingers: [] }),
      on: { DOWN: { target: 'pressed', actions: ['addFinger', assign(({ event }) => ({ grip: event.grip }))] } },
    },
    /** Not yet a drag: it may become a tap, or a pinch. */
    pressed: {
      on: {
        MOVE: [
          {
            guard: ({ context, event }) =>
              context.grip.kind === 'ground' &&
              event.id === context.fingers[0].id &&
              distance(context.fingers[0].spot, event.spot) > SLOP,
            target: 'steering',
            actions: ['steer', 'track'],
          },
          {
            guard: 'hasSlipped',
            target: 'dragging',
            actions: [({ context }) => context.hands.begin(context.grip, context.fingers[0].spot), 'carry'],
          },
        ],
        DOWN: { target: 'steering', actions: 'addFinger' },
        UP: { guard: 'isOurs', target: 'idle', actions: ({ context }) => context.hands.tap(context.grip) },
        CANCEL: { guard: 'isOurs', target: 'idle' },
      },
    },
    /** Other fingers are ignored until this one lifts. */
    dragging: {
      on: {
        MOVE: { guard: 'isOurs', actions: 'carry' },
        UP: { guard: 'isOurs', target: 'idle', actions: ['carry', ({ context }) => context.hands.end(context.grip)] },
        CANCEL: { guard: 'isOurs', target: 'idle', actions: ({ context }) => context.hands.end(context.grip) },
      },
    },
    /** One finger pans; two pan and zoom. */
    steering: {
      always: { guard: ({ context }) => context.fingers.length === 0, target: 'idle' },
      on: {
        DOWN: { guard: ({ context }) => context.fingers.length < 2, actions: 'addFinger' },
        MOVE: { guard: 'isOurs', actions: ['steer', 'track'] },
        UP: { actions: 'dropFinger' },
        CANCEL: { actions: 'dropFinger' },
      },
    },
  },
});
