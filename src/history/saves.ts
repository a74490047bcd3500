// Saved games. A small game is one entry. A large board and long runs of moves go into parts that are written once,
// so that a move rewrites only a short head, and that one write is what commits it.
import * as v from 'valibot';
import { STRENGTHS } from '../../ai/duel/strengths';
import { InputError, messageOf } from '../../games/errors';
import { type GameRecord, parseJson, replay } from '../../games/record';
import type { Move } from '../../games/rules';
import type { Sitting } from './sitting';
import { readText, remove, setAside, writeText } from '../storage/local';

const VERSION = 1;
const INLINE_CHARACTERS = 8000;

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Seat = v.picklist(['human', ...STRENGTHS]);
/** What a sitting has besides its board and moves. */
const Settings = v.object({
  cursor: Count,
  seats: v.object({ red: Seat, blue: Seat }),
  deal: v.nullable(v.record(v.string(), v.union([v.string(), v.number()]))),
  reviewing: v.boolean(),
  assisted: v.boolean(),
  elapsedMs: v.number(),
  fixed: v.optional(Count, 0),
  retries: v.optional(Count, 0),
});
const Head = v.object({
  version: v.literal(VERSION),
  savedAt: v.number(),
  isOver: v.boolean(),
  /** Which link or challenge a slot that serves many is holding. */
  origin: v.optional(v.string()),
  /** The record with no moves, or the name of the part that holds it. */
  board: v.unknown(),
  /** The names of the parts that hold the earlier moves. */
  runs: v.array(v.string()),
  tail: v.array(v.unknown()),
  ...Settings.entries,
});
type Head = v.InferOutput<typeof Head>;

const partsOf = ({ board, runs }: Head): string[] => (typeof board === 'string' ? [board, ...runs] : runs);

export class SaveSlot {
  private readonly key: string;
  /** The parts on file, with what they hold. */
  private board?: { record: GameRecord; name: string };
  private runs: { name: string; end: number; last: Move }[] = [];

  constructor(
    name: string,
    private readonly origin?: string,
  ) {
    this.key = `game.${name}`;
  }

  /** Quick, and quiet about damage. */
  peek(): Head | null {
    try {
      return this.readHead();
    } catch {
      return null;
    }
  }

  private readHead(): Head | null {
    const text = readText(this.key);
    if (text === null) return null;
    const value = parseJson(text) as { version?: unknown } | null;
    if (typeof value?.version === 'number' && value.version > VERSION)
      throw new InputError('it was saved by a newer version');
    const head = v.safeParse(Head, value);
    if (!head.success) throw new InputError(`its ${v.getDotPath(head.issues[0]) ?? 'content'} is damaged`);
    return head.output;
  }

  load(): Sitting | null {
    try {
      const head = this.readHead();
      return head && head.origin === this.origin ? this.assemble(head) : null;
    } catch (error) {
      setAside(this.key, 'A saved game', messageOf(error));
      return null;
    }
  }

  private assemble(head: Head): Sitting {
    const { board, runs, tail, cursor } = head;
    const readPart = (name: string): unknown => {
      const text = readText(`part.${name}`);
      if (text === null) throw new InputError('a part of it is missing');
      return parseJson(text);
    };
    const earlier = runs.map((name) => readPart(name) as unknown[]);
    const fields = (typeof board === 'string' ? readPart(board) : board) as object;
    const { record } = replay({ ...fields, moves: [...earlier.flat(), ...tail] });
    const [start, line] = [{ ...record, moves: [] }, record.moves];
    let end = 0;
    this.runs = runs.map((name, k) => ({ name, end: (end += earlier[k].length), last: line[end - 1] }));
    this.board = typeof board === 'string' ? { record: start, name: board } : undefined;
    return { ...v.parse(Settings, head), start, line, cursor: Math.min(cursor, line.length) };
  }

  save({ start, line, ...rest }: Sitting, isOver: boolean): void {
    const old = this.peek();
    const onFile = old ? partsOf(old) : [];
    const written: string[] = [];
    let isWhole = true;
    const writePart = (text: string): string => {
      written.push(`${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`);
      isWhole &&= writeText(`part.${written.at(-1)}`, text);
      return written.at(-1)!;
    };

    // Another tab may have replaced the save, so a part counts only while the head on file names it.
    if (this.board?.record !== start || !onFile.includes(this.board.name)) {
      const text = JSON.stringify(start);
      this.board = text.length > INLINE_CHARACTERS ? { record: start, name: writePart(text) } : undefined;
    }
    const stale = this.runs.findIndex(({ name, end, last }) => line[end - 1] !== last || !onFile.includes(name));
    if (stale >= 0) this.runs.length = stale;
    let tail = line.slice(this.runs.at(-1)?.end ?? 0);
    const tailText = JSON.stringify(tail);
    if (tailText.length > INLINE_CHARACTERS) {
      this.runs.push({ name: writePart(tailText), end: line.length, last: line.at(-1)! });
      tail = [];
    }

    const head: Head = {
      ...rest,
      deal: rest.deal as Head['deal'],
      version: VERSION,
      savedAt: Date.now(),
      isOver,
      origin: this.origin,
      board: this.board?.name ?? start,
      runs: this.runs.map(({ name }) => name),
      tail,
    };
    const kept = isWhole && writeText(this.key, JSON.stringify(head)) ? partsOf(head) : onFile;
    for (const name of [...onFile, ...written]) if (!kept.includes(name)) remove(`part.${name}`);
  }
}
