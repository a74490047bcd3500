// The games in IndexedDB. A board is written once, apart from its head, so a move costs little however large it is.
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import type { Game, GameHead } from './game';
import { mergeGames } from './merge';
import type { Origin } from './origin';
import { parseHead, storedHead } from './stored';

interface Schema extends DBSchema {
  heads: { key: string; value: unknown; indexes: { origin: string } };
  boards: { key: string; value: unknown };
}

type Stores = ['heads', 'boards'];

/** Some browsers never answer a request to open. */
const PATIENCE_MS = 5000;

/** Every method rejects if the browser withholds the database. Values come back as they are stored, unchecked. */
export class GameDatabase {
  private connecting: Promise<IDBPDatabase<Schema>>[] | null = null;
  private readonly running = new Set<{ abort(): void }>();
  private thawed?: Promise<unknown>;

  constructor() {
    // WebKit freezes a page that is left, for the sake of Back, and a frozen transaction blocks every later page.
    globalThis.addEventListener?.('pagehide', ({ persisted }) => persisted && this.freeze());
  }

  private freeze(): void {
    this.thawed = new Promise((resolve) => addEventListener('pageshow', resolve, { once: true }));
    for (const transaction of this.running)
      try {
        transaction.abort();
      } catch {
        // It is already committing.
      }
  }

  private async begin<Mode extends IDBTransactionMode>(mode: Mode): Promise<IDBPTransaction<Schema, Stores, Mode>> {
    const database = await this.connection();
    await this.thawed;
    const transaction = database.transaction<Stores, Mode>(['heads', 'boards'], mode);
    const forget = (): void => void this.running.delete(transaction);
    this.running.add(transaction);
    transaction.done.then(forget, forget);
    return transaction;
  }

  private async connection(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => void (this.connecting = null);
    if (!this.connecting) {
      const opening = openDB<Schema>('triarena', 1, {
        upgrade(database) {
          database.createObjectStore('heads', { keyPath: 'id' }).createIndex('origin', 'origin');
          database.createObjectStore('boards');
        },
        // A newer version in another tab, or the person clearing the site's data, must not wait for this tab.
        blocking: () => void opening.then((database) => database.close()).then(forget),
        terminated: forget,
      });
      this.connecting = [opening, new Promise((_, reject) => setTimeout(reject, PATIENCE_MS, new Error('no answer')))];
    }
    return Promise.race(this.connecting);
  }

  async heads(origin?: Origin): Promise<unknown[]> {
    const heads = (await this.begin('readonly')).objectStore('heads');
    return origin ? heads.index('origin').getAll(origin) : heads.getAll();
  }

  async get(store: 'heads' | 'boards', id: string): Promise<unknown> {
    return (await this.begin('readonly')).objectStore(store).get(id);
  }

  /**
   * Merges the game into what is stored, in one transaction, and returns the result. It rejects, and changes nothing,
   * if what is stored cannot be read.
   */
  async merge(game: Game, mayCreate: boolean): Promise<GameHead> {
    const transaction = await this.begin('readwrite');
    const [heads, boards] = [transaction.objectStore('heads'), transaction.objectStore('boards')];
    const write = async (): Promise<GameHead> => {
      const { start, ...head } = game;
      const value = await heads.get(game.id);
      if (value === undefined) {
        if (mayCreate) await Promise.all([boards.put(start, game.id), heads.put(storedHead(head))]);
        return head;
      }
      const stored = parseHead(value);
      const merged = mergeGames(stored, head);
      if (merged !== stored) await heads.put(storedHead(merged));
      return merged;
    };
    return (await Promise.all([write(), transaction.done]))[0];
  }

  async delete(id: string): Promise<void> {
    const transaction = await this.begin('readwrite');
    const requests = (['heads', 'boards'] as const).map((store) => transaction.objectStore(store).delete(id));
    await Promise.all([...requests, transaction.done]);
  }
}
