// Personal bests, one entry a level so that two tabs cannot overwrite each other's.
import * as v from 'valibot';
import { readText, setAside, writeText } from './local';

const Best = v.object({ version: v.literal(1), moves: v.number(), ms: v.number() });
export type Best = v.InferOutput<typeof Best>;

export function readBest(level: string): Best | null {
  const text = readText(`best.${level}`);
  try {
    return text === null ? null : v.parse(Best, JSON.parse(text));
  } catch {
    setAside(`best.${level}`, 'A personal best', 'it is damaged, or from a newer version');
    return null;
  }
}

/** The fewest moves and the least time are kept apart. */
export function recordBest(level: string, moves: number, ms: number): void {
  const old = readBest(level) ?? { moves, ms };
  writeText(
    `best.${level}`,
    JSON.stringify({ version: 1, moves: Math.min(old.moves, moves), ms: Math.min(old.ms, ms) } satisfies Best),
  );
}
