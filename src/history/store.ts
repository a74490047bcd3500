// Every game that this browser has played. A save is merged into what is stored and told to the other tabs, so the
// order of saves does not matter. What the database does not take goes to the journal, and counts until the page closes.
import { messageOf } from '../../games/errors';
import { warn } from '../storage/warnings';
import { latestFirst, surplusOf } from './cap';
import { GameDatabase } from './database';
import type { Game, GameHead } from './game';
import { eraseFromJournal, journalEntries, writeToJournal } from './journal';
import { mergeGames } from './merge';
import type { Origin } from './origin';
import { parseHead, storedHead, withBoard } from './stored';
import { version1Saves } from './version-1';

/** A stored game that this version cannot read. It is never changed, unless the person deletes it. */
export interface Unreadable {
  id: string;
  cause: string;
}

export interface Listing {
  /** The latest first. */
  heads: GameHead[];
  unreadable: Unreadable[];
}

/** `head` is null if the game was deleted. */
type Listener = (id: string, head: GameHead | null) => void;

/** A line to the other tabs. */
export interface Channel {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

export class GameStore {
  private readonly database = new GameDatabase();
  /** What the database has not confirmed. */
  private readonly unconfirmed = new Map<string, Game>();
  private readonly listeners = new Set<Listener>();

  constructor(private readonly channel?: Channel) {
    if (channel) channel.onmessage = ({ data }) => this.receive(data);
  }

  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Resolves to whether the game will outlive the page. */
  async save(game: Game): Promise<boolean> {
    const stored = await this.commit(game);
    const isKept = stored !== null || writeToJournal(game);
    this.announce(game.id, stored ?? game);
    return isKept;
  }

  /** For a clock's tick, which is no news to other tabs and must not bring back a deleted game. */
  async saveTime(game: Game): Promise<void> {
    if (this.unconfirmed.has(game.id)) await this.commit(game);
    else await this.database.merge(game, false).catch(() => {});
  }

  /** For a page that may be about to close, when a transaction would not finish. */
  journalUnconfirmed(): void {
    for (const game of this.unconfirmed.values()) writeToJournal(game);
  }

  /** Rejects with an InputError if the game cannot be read. */
  async head(id: string): Promise<GameHead | null> {
    await this.adoptLeftovers();
    const held = this.unconfirmed.get(id);
    const value = await this.database.get('heads', id).catch(() => undefined);
    if (value === undefined) return held ?? null;
    return held ? mergeGames(held, parseHead(value)) : parseHead(value);
  }

  /** Rejects with an InputError if the game cannot be read. */
  async load(id: string): Promise<Game | null> {
    const head = await this.head(id);
    return head && this.complete(head);
  }

  /** Rejects with an InputError if the game cannot be read. */
  async complete(head: GameHead): Promise<Game> {
    const held = this.unconfirmed.get(head.id);
    return withBoard(head, held?.start ?? (await this.database.get('boards', head.id).catch(() => undefined)));
  }

  /** The game last played at an address. One that cannot be opened is left as it is, with a warning. */
  async latest(origin: Origin): Promise<Game | null> {
    const [head] = (await this.read(origin)).heads;
    try {
      return head ? await this.complete(head) : null;
    } catch (error) {
      warn(`A saved game could not be opened (${messageOf(error)}). It is kept under “Your games”.`);
      return null;
    }
  }

  /** Also drops what is past the cap. */
  async list(): Promise<Listing> {
    const { heads, unreadable } = await this.read();
    const surplus = new Set(surplusOf(heads));
    await Promise.allSettled([...surplus].map(({ id }) => this.erase(id)));
    return { heads: heads.filter((head) => !surplus.has(head)), unreadable };
  }

  async delete(id: string): Promise<void> {
    await this.erase(id);
    this.announce(id, null);
  }

  private async erase(id: string): Promise<void> {
    this.unconfirmed.delete(id);
    eraseFromJournal(id);
    await this.database.delete(id).catch(() => {});
  }

  private async read(origin?: Origin): Promise<Listing> {
    await this.adoptLeftovers();
    const held = [...this.unconfirmed.values()].filter((game) => !origin || game.origin === origin);
    const heads = new Map<string, GameHead>(held.map((game) => [game.id, game]));
    const unreadable: Unreadable[] = [];
    for (const value of await this.database.heads(origin).catch(() => []))
      try {
        const head = parseHead(value);
        heads.set(head.id, mergeGames(heads.get(head.id) ?? head, head));
      } catch (error) {
        unreadable.push({ id: Object(value).id, cause: messageOf(error) });
      }
    return { heads: [...heads.values()].sort(latestFirst), unreadable };
  }

  /** Looked for at every reading, since a tab of the older version may still be open and saving. */
  private async adoptLeftovers(): Promise<void> {
    await Promise.all([
      ...journalEntries().map(async ({ game, discard }) => (await this.commit(game)) && discard()),
      ...version1Saves().map(
        async ({ game, discard }) => ((await this.commit(game)) || writeToJournal(game)) && discard(),
      ),
    ]);
  }

  /** Resolves to what is now stored, or to null if the database did not take it. */
  private async commit(game: Game): Promise<GameHead | null> {
    const held = mergeGames(this.unconfirmed.get(game.id) ?? game, game);
    this.unconfirmed.set(game.id, held);
    const stored = await this.database.merge(held, true).catch(() => null);
    if (stored && this.unconfirmed.get(game.id) === held) this.unconfirmed.delete(game.id);
    return stored;
  }

  private announce(id: string, head: GameHead | null): void {
    this.channel?.postMessage({ id, head: head && storedHead(head) });
    for (const listener of this.listeners) listener(id, head);
  }

  private receive({ id, head: value }: { id: string; head: unknown }): void {
    let head: GameHead | null = null;
    try {
      if (value === null) this.unconfirmed.delete(id);
      else head = parseHead(value);
    } catch {
      // The other tab runs another version.
      return;
    }
    for (const listener of this.listeners) listener(id, head);
  }
}
