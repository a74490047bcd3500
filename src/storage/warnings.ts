// Trouble with storage never stops play. It is reported here, and the page decides how to show it.
const listeners = new Set<(warning: string) => void>();

export function onStorageWarning(listener: (warning: string) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function warn(warning: string): void {
  for (const listener of listeners) listener(warning);
}
