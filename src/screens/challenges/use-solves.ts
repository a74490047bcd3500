import { useEffect, useState } from 'preact/hooks';
import { type Solve, solves } from '../../storage/progress';

/** Follows other tabs too. */
export function useSolves(): [all: Record<string, Solve | undefined>, refresh: () => void] {
  const [all, setAll] = useState(() => solves.all());
  const refresh = (): void => setAll(solves.all());
  useEffect(() => {
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);
  return [all, refresh];
}
