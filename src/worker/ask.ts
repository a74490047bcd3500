// The page's side of the worker. A search cannot hear messages while it runs, so cancelling one ends its worker.
import type { Ask } from './jobs';
import { Pacer } from './pacer';
import type { Reply, Request } from './worker';
// oxlint-disable-next-line import/default -- Vite makes this export: a module worker in development, a classic one when built.
import SolverWorker from './worker?worker';

const pacer = new Pacer();

/** One worker is kept warm. */
let spare: Worker | undefined;

let heldScript: string | undefined;

/** From now on, workers start from this code and need no host. */
export function holdSolver(scripts: Blob[]): void {
  heldScript = URL.createObjectURL(new Blob(scripts, { type: 'text/javascript' }));
}

export const askWorker: Ask = (signal, name, ...args) =>
  new Promise((resolve, reject) => {
    const onProgress = typeof args.at(-1) === 'function' ? (args.pop() as (progress: unknown) => void) : undefined;
    const start = (): void => {
      const worker = spare ?? (heldScript ? new Worker(heldScript) : new SolverWorker());
      spare = undefined;
      const release = (isReusable: boolean): void => {
        signal.removeEventListener('abort', cancel);
        worker.onmessage = worker.onerror = null;
        if (isReusable && !spare) spare = worker;
        else worker.terminate();
      };
      const cancel = (): void => {
        release(false);
        pacer.noteTerminated();
      };
      signal.addEventListener('abort', cancel);
      worker.onerror = (event) => {
        release(false);
        // Another web server's policy may forbid a script from memory.
        if (!event.message) heldScript = undefined;
        reject(new Error(event.message || 'the solver could not be loaded'));
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) return onProgress?.(data.progress);
        release(true);
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.result as never);
      };
      worker.postMessage({ name, args, reports: Boolean(onProgress) } satisfies Request);
    };
    // These fill in a panel while play goes on. Every other job has a player waiting for it.
    const isBackground = name === 'theory' || onProgress !== undefined;
    pacer
      .whenFree(isBackground ? 'background' : 'urgent', signal)
      .then(() => signal.aborted || start())
      .catch(reject);
  });
