// Background work on a position, such as its analysis. A new request cancels the one before it.
import { useLayoutEffect } from 'preact/hooks';
import { assign, fromCallback, setup } from 'xstate';
import { messageOf } from '../../games/errors';
import { useMachine } from './use-machine';

/** Reports results as they improve. */
export type Task<T> = (signal: AbortSignal, report: (result: T) => void) => Promise<unknown>;

interface JobContext {
  task: Task<unknown> | null;
  result: unknown;
  error: string | null;
}

type JobEvent =
  | { type: 'START'; task: Task<unknown> | null }
  | { type: 'RESULT'; result: unknown }
  | { type: 'END'; error: string | null };

const jobMachine = setup({
  types: { context: {} as JobContext, events: {} as JobEvent },
  actors: {
    runner: fromCallback<JobEvent, Task<unknown>>(({ input: task, sendBack }) => {
      const controller = new AbortController();
      task(controller.signal, (result) => sendBack({ type: 'RESULT', result })).then(
        () => sendBack({ type: 'END', error: null }),
        (error: unknown) => sendBack({ type: 'END', error: messageOf(error) }),
      );
      return () => controller.abort();
    }),
  },
}).createMachine({
  context: { task: null, result: undefined, error: null },
  initial: 'idle',
  on: {
    START: {
      target: '.starting',
      actions: assign(({ event }) => ({ task: event.task, result: undefined, error: null })),
    },
  },
  states: {
    idle: {},
    starting: { always: [{ guard: ({ context }) => context.task !== null, target: 'running' }, { target: 'idle' }] },
    running: {
      invoke: { src: 'runner', input: ({ context }: { context: JobContext }) => context.task! },
      on: {
        RESULT: { actions: assign(({ event }) => ({ result: event.result })) },
        END: { target: 'idle', actions: assign(({ event }) => ({ error: event.error })) },
      },
    },
  },
});

export interface Job<T> {
  result?: T;
  isRunning: boolean;
  error: string | null;
}

/** Runs the task, which the caller memoises. A result is never shown for any task but the current one. */
export function useJob<T>(task: Task<T> | null): Job<T> {
  const [snapshot, send] = useMachine(jobMachine, undefined);
  useLayoutEffect(() => send({ type: 'START', task }), [task, send]);
  if (snapshot.context.task !== task) return { isRunning: task !== null, error: null };
  return {
    result: snapshot.context.result as T | undefined,
    isRunning: snapshot.matches('running'),
    error: snapshot.context.error,
  };
}
