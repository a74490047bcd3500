// A message port and not a proxy library, because progress must be posted in order with the result, from synchronous work.
import { messageOf } from '../../games/errors';
import type { Jobs } from './jobs';

export interface Request {
  name: keyof Jobs;
  args: unknown[];
  /** Whether the job takes a progress callback after `args`. */
  reports: boolean;
}

export type Reply = { progress: unknown } | { result: unknown } | { error: string };

/** A job's way to report. Ports cannot be copied, so it lists those that its news holds. */
type Tell<News> = (news: News, ports?: MessagePort[]) => void;

export function runJob(jobs: Partial<Jobs>, { name, args, reports }: Request, reply: Tell<Reply>): void {
  const job = jobs[name] as (...all: unknown[]) => unknown;
  const fail = (error: unknown): void => reply({ error: messageOf(error) });
  const tell: Tell<unknown> = (progress, ports) => reply({ progress }, ports);
  try {
    const result = reports ? job(...args, tell) : job(...args);
    if (result instanceof Promise) result.then((settled) => reply({ result: settled }), fail);
    else reply({ result });
  } catch (error) {
    fail(error);
  }
}

const post: Tell<Reply> = (reply, transfer) => (transfer ? postMessage(reply, { transfer }) : postMessage(reply));

export function serveJobs(jobs: Partial<Jobs>): void {
  addEventListener('message', ({ data }: MessageEvent<Request>) => runJob(jobs, data, post));
}
