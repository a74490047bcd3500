// A line is a run of moves from the start of a game. A game keeps every line that was tried in it.
import type { Move } from '../../games/rules';

export type Line = readonly Move[];

const sameMove = (a: Move, b: Move): boolean => a === b || String(a) === String(b);

export function sharedLength(a: Line, b: Line): number {
  let length = 0;
  while (length < a.length && length < b.length && sameMove(a[length], b[length])) length++;
  return length;
}

export const startsWith = (line: Line, prefix: Line): boolean =>
  prefix.length <= line.length && sharedLength(line, prefix) === prefix.length;

/** `others` with the `added` lines in front, but none that the main line or another already holds whole. */
export function linesBeside(main: Line, others: readonly Line[], added: readonly Line[]): readonly Line[] {
  let lines = others.some((other) => startsWith(main, other))
    ? others.filter((other) => !startsWith(main, other))
    : others;
  for (const line of added)
    if (!startsWith(main, line) && !lines.some((other) => startsWith(other, line)))
      lines = [line, ...lines.filter((other) => !startsWith(line, other))];
  return lines;
}

/** A line, given by where it leaves the one before it. Lines tried one after another share most of their moves. */
export interface Branch {
  from: number;
  moves: Line;
}

export const toBranches = (main: Line, others: readonly Line[]): Branch[] =>
  others.map((line, index) => {
    const from = sharedLength(line, others[index - 1] ?? main);
    return { from, moves: line.slice(from) };
  });

export function fromBranches(main: Line, branches: readonly Branch[]): Line[] {
  let line = main;
  return branches.map(({ from, moves }) => (line = [...line.slice(0, from), ...moves]));
}
