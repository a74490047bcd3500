// Follows the address. An entry of the browser's history also remembers the game that it showed, so a reload or Back
// returns to that very game, whatever has been played since and in whichever tab.
import { Store } from './store';

export function rememberedGame(): string | null {
  const id: unknown = history.state?.game;
  return typeof id === 'string' ? id : null;
}

/** `visit` counts the navigations, so that each gets a fresh screen. */
export const route = new Store({ address: location.hash, visit: 0 });

const here = (): string => `${location.hash} ${rememberedGame()}`;
let shown = here();

function follow(): void {
  if (here() === shown) return;
  shown = here();
  route.set({ address: location.hash, visit: route.value.visit + 1 });
}

for (const change of ['hashchange', 'popstate']) addEventListener(change, follow);

export const goTo = (address: string): void => void (location.hash = address);

/** For a slow answer that leads somewhere. The function does nothing once the person has gone elsewhere. */
export function goToUnlessLeft(): (address: string) => void {
  const { visit } = route.value;
  return (address) => void (route.value.visit === visit && goTo(address));
}

/** Rewrites the entry of the screen on show, and leaves the screen as it is. */
export function relabel(address: string, game: string | null = null): void {
  if (here() !== shown) return;
  history.replaceState(game && { game }, '', address);
  shown = here();
}

/** Goes on to another screen, and leaves no entry for Back to stop at. */
export function redirect(address: string, game: string | null = null): void {
  history.replaceState(game && { game }, '', address);
  follow();
}
