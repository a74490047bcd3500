// The offline copy. A new version waits until it can interrupt nothing: this is the only tab, and it shows the gallery.
const PRESENCE = `triarena ${location.pathname}`;
/** The first game gets the network to itself. */
const DELAY_MS = 2000;

export function keepForOffline(): void {
  // Neither exists on plain http at a network address.
  if (!import.meta.env.PROD || !('serviceWorker' in navigator) || !('locks' in navigator)) return;
  void navigator.locks.request(PRESENCE, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  // Where storage is blocked there is no offline copy, and nothing else is lost.
  const register = async (): Promise<void> => updateWhenIdle(await navigator.serviceWorker.register('./sw.js'));
  setTimeout(() => void register().catch(() => {}), DELAY_MS);
}

function updateWhenIdle(registration: ServiceWorkerRegistration): void {
  const update = async (): Promise<void> => {
    const { held = [] } = await navigator.locks.query();
    const isIdle = /^#?\/?$/.test(location.hash) && held.filter(({ name }) => name === PRESENCE).length === 1;
    if (!registration.waiting || !navigator.serviceWorker.controller || !isIdle) return;
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true });
    registration.waiting.postMessage({ type: 'SKIP_WAITING' });
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', () => void update());
  registration.addEventListener('updatefound', watch);
  addEventListener('hashchange', () => void update());
  watch();
  void update();
}
