// The page's own store of games.
import { GameStore } from './store';

// Safari has no BroadcastChannel before 15.4. There a tab catches up when it is shown.
export const gameStore = new GameStore('BroadcastChannel' in globalThis ? new BroadcastChannel('triarena') : undefined);

addEventListener('pagehide', () => gameStore.journalUnconfirmed());
document.addEventListener('visibilitychange', () => document.hidden && gameStore.journalUnconfirmed());

// A browser may clear a site's storage unless it is asked not to. Firefox puts the question to the person, so it waits
// until there is something worth keeping.
const stopAsking = gameStore.subscribe((_, head) => {
  if (!head?.ending || !head.isBegun) return;
  stopAsking();
  navigator.storage?.persist?.().catch(() => {});
});
