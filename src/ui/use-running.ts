import { useLayoutEffect, useState } from 'preact/hooks';

interface Running {
  subscribe(listener: () => void): () => void;
  stop(): void;
}

/** Starts something once, renders again whenever it changes, and stops it with the component. */
export function useRunning<T extends Running>(start: () => T): T {
  const [running] = useState(start);
  const [, setChanges] = useState(0);
  useLayoutEffect(() => {
    const unsubscribe = running.subscribe(() => setChanges((changes) => changes + 1));
    return () => {
      unsubscribe();
      running.stop();
    };
  }, [running]);
  return running;
}
