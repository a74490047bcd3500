// The page's side of the worker. A search cannot hear messages while it runs, so cancelling one ends its worker.
import type { Ask } from './jobs';
import type { Reply, Request } from './worker';

const spawn = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** One worker is kept warm. */
let spare: Worker | undefined;

export const askWorker: Ask = (signal, name, ...args) =>
  new Promise((resolve, reject) => {
    if (signal.aborted) return;
    const worker = spare ?? spawn();
    spare = undefined;
    const onProgress = typeof args.at(-1) === 'function' ? (args.pop() as (progress: unknown) => void) : undefined;
    const release = (isReusable: boolean): void => {
      signal.removeEventListener('abort', cancel);
      worker.onmessage = worker.onerror = null;
      if (isReusable && !spare) spare = worker;
      else worker.terminate();
    };
    const cancel = (): void => release(false);
    signal.addEventListener('abort', cancel);
    worker.onerror = (event) => {
      release(false);
      reject(new Error(event.message || 'the solver could not be loaded'));
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) return onProgress?.(data.progress);
      release(true);
      if ('error' in data) reject(new Error(data.error));
      else resolve(data.result as never);
    };
    worker.postMessage({ name, args, reports: Boolean(onProgress) } satisfies Request);
  });
