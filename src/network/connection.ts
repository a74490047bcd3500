// A network match's life on this page: connecting, live, waiting for a move to be stored, and cut off.
import { assign, sendTo, setup } from 'xstate';
import { type Address, type Report, type Shared, link } from './link';
import type { Occupant } from './protocol';

export interface RemoteInput extends Address {
  /** A number that changes when the host has taken our move. */
  progressOf(shared: Shared): number;
}

interface RemoteContext extends RemoteInput {
  shared: Shared | null;
  occupants: Occupant[];
  refusal: string | null;
  /** Counts the moves that came to nothing, so that the board can put back what was dragged. */
  setbacks: number;
}

const ANSWER_MS = 4000;

export const remoteMachine = setup({
  types: {
    context: {} as RemoteContext,
    events: {} as Report | { type: 'SEND'; name: string; args: unknown[] },
    input: {} as RemoteInput,
  },
  actors: { link },
  actions: {
    take: assign(({ event }) => (event.type === 'STATE' ? { shared: event.shared, occupants: event.occupants } : {})),
    noteRefusal: assign(({ event }) => ({ refusal: event.type === 'REFUSED' ? event.cause : null })),
    noteSetback: assign(({ context }) => ({ setbacks: context.setbacks + 1 })),
    reconnect: sendTo('link', { type: 'RECONNECT' }),
  },
}).createMachine({
  context: ({ input }) => ({ ...input, shared: null, occupants: [], refusal: null, setbacks: 0 }),
  invoke: { id: 'link', src: 'link', input: ({ context }) => context },
  initial: 'cutOff',
  on: { STATE: { actions: 'take' } },
  states: {
    cutOff: { on: { SYNCED: 'live', REFUSED: { target: 'turnedAway', actions: 'noteRefusal' } } },
    /** The match is gone, or the seat is not ours. */
    turnedAway: { on: { SYNCED: { target: 'live', actions: 'noteRefusal' } } },
    live: {
      on: {
        LOST: 'cutOff',
        SEND: { target: 'sending', actions: ['noteRefusal', sendTo('link', ({ event }) => event)] },
      },
    },
    sending: {
      // boardgame.io answers a lost move with silence.
      after: { [ANSWER_MS]: { target: 'cutOff', actions: ['noteSetback', 'reconnect'] } },
      on: {
        STATE: [
          {
            guard: ({ context, event }) => context.progressOf(event.shared) !== context.progressOf(context.shared!),
            target: 'live',
            actions: 'take',
          },
          { actions: 'take' },
        ],
        REFUSED: { target: 'live', actions: ['noteRefusal', 'noteSetback'] },
        LOST: { target: 'cutOff', actions: 'noteSetback' },
      },
    },
  },
});
