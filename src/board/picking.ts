// The steps of picking one thing or joining two. Targets are numbers; the board says what they mean.
import { assign, setup } from 'xstate';

export interface PickingInput {
  /** Whether a move takes two targets. */
  isPair(): boolean;
  onPick(targets: number[]): void;
}

interface PickingContext extends PickingInput {
  /** The first of a pair. */
  anchor: number | null;
  /** What the pointer or the keyboard is on. */
  aim: number | null;
}

export type PickingEvent =
  { type: 'AIM' | 'PRESS' | 'RELEASE'; target: number | null } | { type: 'INTERRUPT' | 'RESET' };

const targetOf = (event: PickingEvent): number | null => ('target' in event ? event.target : null);

export const pickingMachine = setup({
  types: { context: {} as PickingContext, events: {} as PickingEvent, input: {} as PickingInput },
  guards: {
    onTarget: ({ event }) => targetOf(event) !== null,
    onAnother: ({ context, event }) => targetOf(event) !== null && targetOf(event) !== context.anchor,
  },
  actions: {
    aim: assign(({ event }) => ({ aim: targetOf(event) })),
    anchor: assign(({ event }) => ({ anchor: targetOf(event), aim: targetOf(event) })),
    clear: assign({ anchor: null, aim: null }),
    pick: ({ context: { anchor, onPick }, event }) =>
      onPick(anchor === null ? [targetOf(event)!] : [anchor, targetOf(event)!]),
  },
}).createMachine({
  context: ({ input }) => ({ ...input, anchor: null, aim: null }),
  initial: 'idle',
  on: { AIM: { actions: 'aim' }, RESET: { target: '.idle', actions: 'clear' } },
  states: {
    idle: {
      on: {
        PRESS: [
          { guard: ({ context }) => !context.isPair(), target: 'aiming', actions: 'aim' },
          { guard: 'onTarget', target: 'drawing', actions: 'anchor' },
        ],
      },
    },
    /** A finger is down, and may still slide to another target or off them all. */
    aiming: {
      on: {
        RELEASE: [
          { guard: 'onTarget', target: 'idle', actions: ['pick', 'clear'] },
          { target: 'idle', actions: 'clear' },
        ],
        INTERRUPT: { target: 'idle', actions: 'clear' },
      },
    },
    /** Dragging from the first point. A drop anywhere else keeps that point chosen. */
    drawing: {
      on: {
        RELEASE: [{ guard: 'onAnother', target: 'idle', actions: ['pick', 'clear'] }, { target: 'anchored' }],
        INTERRUPT: { target: 'idle', actions: 'clear' },
      },
    },
    anchored: { on: { PRESS: { target: 'closing', actions: 'aim' } } },
    /** The second tap. On the first point, or on nothing, it lets go; a pinch or a pan keeps the first point. */
    closing: {
      on: {
        RELEASE: [
          { guard: 'onAnother', target: 'idle', actions: ['pick', 'clear'] },
          { target: 'idle', actions: 'clear' },
        ],
        INTERRUPT: { target: 'anchored', actions: assign({ aim: null }) },
      },
    },
  },
});
