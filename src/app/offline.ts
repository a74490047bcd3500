// The offline copy. A new version waits until it can interrupt nothing: this is the only tab, and it shows the gallery.
const PRESENCE = `triarena ${location.pathname}`;
/** The first game gets the network to itself. */
const DELAY_MS = 2000;

export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  if (!isSecureContext) return void fillBrowserCache().catch(() => {});
  if (!('serviceWorker' in navigator)) return;
  navigator.serviceWorker.onmessage = ({ data }) => data === 'stepped aside' && location.reload();
  // Safari has locks from 15.2. Without them, a new version waits until every tab is closed.
  const canCountTabs = 'locks' in navigator;
  if (canCountTabs)
    void navigator.locks.request(PRESENCE, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  const register = async (): Promise<void> => {
    const { serviceWorker } = navigator;
    const script = new URL('sw.js', location.href).href;
    // Registering again would bring back a worker that has just stepped aside.
    const registration = await (serviceWorker.controller?.scriptURL === script
      ? serviceWorker.getRegistration()
      : serviceWorker.register(script));
    if (registration && canCountTabs) updateWhenIdle(registration);
  };
  // Where storage is blocked there is no offline copy, and nothing else is lost.
  setTimeout(() => void register().catch(() => {}), DELAY_MS);
}

/**
 * Plain http at a network address has no service worker. The host lets its assets be cached for good, so fetching each
 * once keeps an open page whole when the host goes away. One at a time, the solver first, to leave room for play.
 */
async function fillBrowserCache(): Promise<void> {
  const files = (await (await fetch('./assets.json')).json()) as string[];
  for (const file of files) await (await fetch(file)).arrayBuffer();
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
