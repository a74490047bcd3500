import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { range } from '../../games/lists';
import type { Reply } from '../worker/serve';
import { Thread } from '../worker/thread';

/** Threads repeat some of each other's search, so more than this gain little, and each may take 100 MB. */
export const defaultJobs = (): number => Math.min(4, availableParallelism());

/** Up to `size` threads. Each starts when it is first needed, and serves every later record. */
export class ThreadPool {
  private readonly seats: { thread: Thread; worker: Worker }[] = [];

  constructor(private readonly size: number) {}

  all(): Thread[] {
    return range(this.size).map((seat) => this.threadAt(seat));
  }

  async close(): Promise<void> {
    await Promise.all(this.seats.map(({ worker }) => worker.terminate()));
  }

  threadAt(seat: number): Thread {
    const seated = this.seats.at(seat);
    // A worker that has died has no thread ID.
    if (seated && seated.worker.threadId >= 0) return seated.thread;
    const worker = new Worker(new URL(/* @vite-ignore */ './thread.js', import.meta.url));
    const thread = new Thread((request) => worker.postMessage(request));
    worker.on('message', (reply: Reply) => thread.receive(reply));
    worker.on('error', ({ message }) => thread.fail(message));
    this.seats[seat] = { thread, worker };
    return thread;
  }
}
