// A match's life. Work belongs to a state, and leaving the state cancels it, so a late answer never lands on a newer position.
import { assign, fromPromise, setup } from 'xstate';
import type { Analysis } from '../../ai/analysis';
import type { DealOptions } from '../../ai/deal/options';
import type { Strength } from '../../ai/duel/strengths';
import { messageOf } from '../../games/errors';
import { type GameRecord, objectionTo } from '../../games/record';
import type { Move, Rules } from '../../games/rules';
import type { Ask } from '../worker/jobs';
import { type Seats, type Sitting, hasHuman, recordOf, sittingOn, undoRedoStops } from '../history/sitting';
import { stopwatch } from './stopwatch';
import { type Table, openTable } from './table';

const THINKING_MS = 1000;

/** A fresh board to deal, and who will sit at it. */
export interface Order {
  deal: DealOptions;
  seats: Seats;
}

export interface MatchInput {
  rules: Rules;
  ask: Ask;
  opening: Sitting | Order;
  /** How long a move takes to show. The AI never answers sooner. */
  paceMs: number;
}

export interface MatchContext extends Omit<MatchInput, 'opening'> {
  /** Both are null only until the first board is dealt. */
  sitting: Sitting | null;
  table: Table | null;
  order: Order | null;
  hint: Analysis | null;
  trouble: string | null;
}

export type MatchEvent =
  | { type: 'MOVE'; move: Move }
  | { type: 'UNDO' | 'REDO' | 'RESTART' | 'REMATCH' | 'HINT' | 'SOLVE' | 'ASSIST' | 'REVIEW' | 'RESUME' | 'RETRY' }
  | { type: 'SEEK'; cursor: number }
  | { type: 'SEATS'; seats: Seats }
  | { type: 'NEW'; order: Order }
  | { type: 'OPEN'; sitting: Sitting }
  | { type: 'TICK'; ms: number };

type Change = Partial<MatchContext>;

const freshSeed = (): string => Math.random().toString(36).slice(2);

const seated = (rules: Rules, sitting: Sitting): Change => ({
  sitting,
  table: openTable(rules, recordOf(sitting)),
  hint: null,
  order: null,
});

const amended = ({ sitting }: MatchContext, change: Partial<Sitting>): Change => ({
  sitting: { ...sitting!, ...change },
});

const rewound = ({ rules, sitting }: MatchContext, change: Partial<Sitting>): Change =>
  seated(rules, { ...sitting!, ...change });

function afterMove({ sitting, table }: MatchContext, move: Move): Change {
  const next = table!.play(move);
  if (!next) return {};
  const line = [...sitting!.line.slice(0, sitting!.cursor), move];
  const retries = sitting!.retries + Number(sitting!.cursor < sitting!.line.length);
  return { table: next, hint: null, sitting: { ...sitting!, line, cursor: line.length, reviewing: false, retries } };
}

const stopOf = ({ sitting }: MatchContext, way: 'undo' | 'redo'): number | null => undoRedoStops(sitting!)[way];

const isHumanTurn = ({ sitting, table }: MatchContext): boolean => sitting!.seats[table!.position.toMove] === 'human';

const fails = {
  target: '#match.stalled',
  actions: { type: 'noteTrouble', params: ({ event }: { event: { error: unknown } }) => event.error },
} as const;

export const matchMachine = setup({
  types: { context: {} as MatchContext, events: {} as MatchEvent, input: {} as MatchInput },
  actors: {
    stopwatch,
    dealer: fromPromise<GameRecord, MatchContext>(({ input: { ask, rules, order }, signal }) =>
      ask(signal, 'deal', rules.id, order!.deal, freshSeed()),
    ),
    opponent: fromPromise<Move, MatchContext>(async ({ input: { ask, table, sitting, paceMs }, signal }) => {
      const strength = sitting!.seats[table!.position.toMove] as Strength;
      const pause = new Promise((resolve) => setTimeout(resolve, 1.5 * paceMs));
      const move = await ask(signal, 'move', table!.record, { strength, timeMs: THINKING_MS, seed: freshSeed() });
      await pause;
      return move;
    }),
    untangler: fromPromise<Analysis, MatchContext>(({ input: { ask, table }, signal }) =>
      ask(signal, 'untangle', table!.record),
    ),
    adviser: fromPromise<Analysis, MatchContext>(({ input: { ask, table }, signal }) =>
      ask(signal, 'analyze', table!.record, { timeMs: THINKING_MS, seed: freshSeed() }),
    ),
  },
  actions: {
    noteTrouble: assign((_, error: unknown) => ({ trouble: messageOf(error) })),
    markAssisted: assign(({ context }) => amended(context, { assisted: true })),
  },
  delays: { pace: ({ context }) => context.paceMs },
}).createMachine({
  id: 'match',
  context: ({ input: { opening, ...input } }) => ({
    ...input,
    sitting: null,
    table: null,
    hint: null,
    trouble: null,
    order: null,
    ...('start' in opening ? seated(input.rules, opening) : { order: opening }),
  }),
  initial: 'opening',
  on: {
    NEW: { target: '.dealing', reenter: true, actions: assign(({ event }) => ({ order: event.order })) },
    OPEN: {
      target: '.seated',
      reenter: true,
      actions: assign(({ context, event }) => seated(context.rules, event.sitting)),
    },
  },
  states: {
    opening: { always: [{ guard: ({ context }) => context.order !== null, target: 'dealing' }, { target: 'seated' }] },
    dealing: {
      invoke: {
        src: 'dealer',
        input: ({ context }) => context,
        onDone: {
          target: 'seated',
          actions: assign(({ context: { rules, order }, event }) =>
            seated(rules, sittingOn(event.output, order!.seats, order!.deal)),
          ),
        },
        onError: fails,
      },
    },
    stalled: {
      exit: assign({ trouble: null }),
      on: {
        RETRY: 'opening',
        RESUME: {
          guard: ({ context }) => context.sitting !== null,
          target: 'seated',
          actions: assign({ order: null }),
        },
      },
    },
    seated: {
      initial: 'deciding',
      invoke: { src: 'stopwatch' },
      on: {
        MOVE: {
          guard: ({ context, event }) =>
            (isHumanTurn(context) || context.sitting!.reviewing) &&
            !context.table!.position.result &&
            !objectionTo(context.rules, context.table!.position, event.move),
          target: '.deciding',
          actions: assign(({ context, event }) => afterMove(context, event.move)),
        },
        UNDO: {
          guard: ({ context }) => stopOf(context, 'undo') !== null,
          target: '.deciding',
          // With the AI in both seats, play would only run on again.
          actions: assign(({ context }) =>
            rewound(context, {
              cursor: stopOf(context, 'undo')!,
              reviewing: context.sitting!.reviewing || !hasHuman(context.sitting!.seats),
            }),
          ),
        },
        REDO: {
          guard: ({ context }) => stopOf(context, 'redo') !== null,
          target: '.deciding',
          actions: assign(({ context }) => rewound(context, { cursor: stopOf(context, 'redo')! })),
        },
        SEEK: {
          target: '.deciding',
          actions: assign(({ context, event }) =>
            rewound(context, { cursor: Math.max(event.cursor, context.sitting!.fixed), reviewing: true }),
          ),
        },
        RESTART: {
          target: '.deciding',
          actions: assign(({ context }) => rewound(context, { cursor: context.sitting!.fixed, reviewing: false })),
        },
        REMATCH: {
          target: '.deciding',
          actions: assign(({ context: { rules, sitting } }) =>
            seated(
              rules,
              sittingOn(sitting!.start, { red: sitting!.seats.blue, blue: sitting!.seats.red }, sitting!.deal),
            ),
          ),
        },
        SEATS: {
          target: '.deciding',
          actions: assign(({ context, event }) => amended(context, { seats: event.seats })),
        },
        REVIEW: { target: '.deciding', actions: assign(({ context }) => amended(context, { reviewing: true })) },
        RESUME: { target: '.deciding', actions: assign(({ context }) => amended(context, { reviewing: false })) },
      },
      states: {
        deciding: {
          always: [
            { guard: ({ context }) => context.sitting!.reviewing, target: 'reviewing' },
            { guard: ({ context }) => context.table!.position.result !== null, target: 'animating' },
            { guard: ({ context }) => isHumanTurn(context), target: 'waiting' },
            { target: 'thinking' },
          ],
        },
        waiting: {
          initial: 'idle',
          on: {
            HINT: '.hinting',
            SOLVE: '.solving',
            ASSIST: { actions: 'markAssisted' },
            TICK: {
              guard: ({ context }) => context.rules.players === 1,
              actions: assign(({ context, event }) =>
                amended(context, { elapsedMs: context.sitting!.elapsedMs + event.ms }),
              ),
            },
          },
          states: {
            idle: {},
            hinting: {
              invoke: {
                src: 'adviser',
                input: ({ context }) => context,
                onDone: { target: 'idle', actions: [assign(({ event }) => ({ hint: event.output })), 'markAssisted'] },
                onError: fails,
              },
            },
            solving: {
              invoke: {
                src: 'untangler',
                input: ({ context }) => context,
                onDone: {
                  target: '#match.seated.deciding',
                  actions: [
                    assign(({ context, event: { output } }) =>
                      output.solution ? afterMove(context, output.solution[0]) : { hint: output },
                    ),
                    'markAssisted',
                  ],
                },
                onError: fails,
              },
            },
          },
        },
        thinking: {
          invoke: {
            src: 'opponent',
            input: ({ context }) => context,
            onDone: { target: 'deciding', actions: assign(({ context, event }) => afterMove(context, event.output)) },
            onError: fails,
          },
        },
        /** The last move is seen to land before the result is offered. */
        animating: { after: { pace: 'over' } },
        over: {},
        reviewing: {},
      },
    },
  },
});
