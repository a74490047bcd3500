import { useEffect, useState } from 'preact/hooks';
import { gameStore } from '.';
import type { Listing } from './store';

/** The stored games, following every tab's saves. Null until they have been read. */
export function useListing(): Listing | null {
  const [listing, setListing] = useState<Listing | null>(null);
  useEffect(() => {
    let [isReading, isStale] = [false, false];
    // An import saves hundreds of games at once, which must not make hundreds of readings.
    const refresh = async (): Promise<void> => {
      isStale = true;
      if (isReading) return;
      for (isReading = true; isStale;) {
        isStale = false;
        setListing(await gameStore.list());
      }
      isReading = false;
    };
    void refresh();
    const unsubscribe = gameStore.subscribe(refresh);
    document.addEventListener('visibilitychange', refresh);
    return () => {
      unsubscribe();
      document.removeEventListener('visibilitychange', refresh);
    };
  }, []);
  return listing;
}
