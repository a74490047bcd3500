import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';
import { onStorageWarning } from '../../src/storage/warnings';

let current;
onStorageWarning((warning) => current.warnings.push(warning));

/** Gives the test an empty browser. Its localStorage holds `room` characters in all. */
export function freshBrowser() {
  const browser = (current = { entries: new Map(), room: Infinity, warnings: [] });
  const { entries } = browser;
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('localStorage', {
    get length() {
      return entries.size;
    },
    key: (index) => [...entries.keys()][index],
    getItem: (key) => entries.get(key) ?? null,
    removeItem: (key) => entries.delete(key),
    setItem(key, text) {
      const used = [...entries].reduce((sum, [other, held]) => sum + (other === key ? 0 : held.length), 0);
      if (used + text.length > browser.room) throw new Error('full');
      entries.set(key, text);
    },
  });
  return browser;
}

export const withoutDatabase = () => vi.stubGlobal('indexedDB', undefined);

/** The two ends of a line between tabs. While `isAsleep`, messages are lost. */
export function channelPair() {
  const pair = { isAsleep: false, ends: [] };
  pair.ends = [0, 1].map((end) => ({
    onmessage: null,
    postMessage(message) {
      const data = structuredClone(message);
      if (!pair.isAsleep) setImmediate(() => pair.ends[1 - end].onmessage?.({ data }));
    },
  }));
  return pair;
}
