// What columns hold when no heading says: their cells and the game decide.
import { range } from '../../../games/lists';
import { Doubt, type Note, doubtful } from '../reading';
import type { Columns, Expected } from './kinds';
import { isDigits, isMeasure, isNumber, wholeOf } from './numbers';
import { type Row, areDistinct, columnOf, isSequence, most } from './rows';

export const ADD_HEADER = 'add a header, x,y for points or source,target for edges';

interface Choice {
  kind: 'points' | 'edges';
  pair: number[];
  name?: number;
  isInDoubt: boolean;
}

/** Three columns are a name and a point, a point and a name, a weighted edge, or a numbered edge. */
export function ofThree(
  body: readonly Row[],
  [a, b, c]: number[],
  expected: Expected,
  isSpeaking: boolean,
): Choice | undefined {
  const [first, second, third] = [a, b, c].map((column) => columnOf(body, column));
  const [isFirstNumeric, isSecondNumeric, isThirdNumeric] = [first, second, third].map((cells) =>
    most(cells, isNumber),
  );
  const hasMeasures = first.some(isMeasure) || second.some(isMeasure);
  const weighted = (isInDoubt: boolean): Choice => ({ kind: 'edges', pair: [a, b], isInDoubt });
  const labelled = (isInDoubt: boolean): Choice => ({ kind: 'points', pair: [b, c], name: a, isInDoubt });

  if (!isSecondNumeric) {
    if (isThirdNumeric) return weighted(isFirstNumeric && isSequence(first));
    return isSequence(first) ? { kind: 'edges', pair: [b, c], isInDoubt: true } : undefined;
  }
  if (!isFirstNumeric) {
    if (!isThirdNumeric) return undefined;
    return areDistinct(first) || hasMeasures || expected === 'points' ? labelled(false) : weighted(true);
  }
  if (!isThirdNumeric) {
    if (hasMeasures || expected === 'points') return { kind: 'points', pair: [a, b], name: c, isInDoubt: false };
    return expected && weighted(true);
  }
  if (isSequence(first) && (expected === 'points' || hasMeasures)) return labelled(!hasMeasures);
  // A flat set of points in space.
  if (hasMeasures && !isSpeaking && new Set(third).size === 1) return { kind: 'points', pair: [a, b], isInDoubt: true };
  if (expected === 'points' || hasMeasures || isSpeaking || body.length < 2) return undefined;
  if (!isSequence(first)) return weighted(true);
  const hasLoops = (us: string[], vs: string[]): boolean => us.some((u, k) => u === vs[k]);
  if (!hasLoops(first, second) && (expected || !third.every(isDigits))) return weighted(true);
  return expected && !hasLoops(second, third) && third.every(isDigits)
    ? { kind: 'edges', pair: [b, c], isInDoubt: true }
    : undefined;
}

/** Two ends, a weight and a time, as SNAP and KONECT write them. The times tell it from x1, y1, x2, y2. */
export function areTimedEdges(body: readonly Row[]): boolean {
  if (!body.every(({ cells }) => isNumber(cells[2]) && isNumber(cells[3]))) return false;
  const [us, vs] = [columnOf(body, 0), columnOf(body, 1)];
  const [ends, sources] = [us.concat(vs), new Set(us)];
  if (!ends.some(isNumber)) return vs.some((v) => sources.has(v));
  const highest = ends.reduce((top, end) => Math.max(top, Number(end)), 0);
  const isTimed = ({ cells }: Row): boolean => Number(cells[3]) > Math.max(highest, 10 * Math.abs(Number(cells[2])));
  return ends.every(isDigits) && body.every(isTimed);
}

/** Whether these columns fail to number things from 0 or from 1. */
export function hasGapsIn(body: readonly Row[], pair: readonly number[]): boolean {
  const ends = new Set(pair.flatMap((column) => columnOf(body, column)).map(wholeOf));
  return ![0, 1].some((base) => range(ends.size).every((v) => ends.has(String(v + base))));
}

export function mayBeOther(kind: 'points' | 'edges'): Note {
  const other = kind === 'points' ? 'edges' : 'points';
  return doubtful(`the pairs were read as ${kind}, though they may be ${other}`, 'kind', `if so, pass --kind ${other}`);
}

const likeCoordinates = ({ line }: Row): Doubt =>
  new Doubt(
    `line ${line}: this game takes edges, but these look like coordinates`,
    'kind',
    `${ADD_HEADER}, or pass --kind`,
  );

/** What two columns hold when no header says. */
export function kindOf(body: readonly Row[], pair: number[], expected: Expected): Pick<Columns, 'kind' | 'notes'> {
  const [us, vs] = pair.map((column) => columnOf(body, column));
  const isOfNumbers = most(range(body.length), (k) => isNumber(us[k]) && isNumber(vs[k]));
  const measure = body.find((_, k) => isMeasure(us[k]) || isMeasure(vs[k]));
  const taken = (kind: 'points' | 'edges', isInDoubt = false): Pick<Columns, 'kind' | 'notes'> => ({
    kind,
    notes: isInDoubt ? [mayBeOther(kind)] : [],
  });
  if (measure && expected === 'edges') throw likeCoordinates(measure);
  if (measure) return taken('points');
  if (!isOfNumbers) return taken(expected === 'points' && [...us, ...vs].some(isNumber) ? 'points' : 'edges');

  const loops = us.filter((u, k) => u === vs[k]);
  const isFloats = [...us, ...vs].every(wholeOf) && !(us.every(isDigits) && vs.every(isDigits));
  // The vertices of a graph are numbered with no gap, and few are joined to themselves.
  const hasGaps = hasGapsIn(body, pair);
  const isLikeGraph = loops.length === 0 && !hasGaps;
  // Two sets that are each numbered from 1, such as users and items, have equal pairs too.
  const isLikePoints = (us[0] === vs[0] || 10 * loops.length >= body.length) && (hasGaps || loops.includes('0'));
  if (expected === 'edges' && isLikePoints && hasGaps && loops.includes('0'))
    throw likeCoordinates(body[us.findIndex((u, k) => u === '0' && vs[k] === u)]);
  if (expected === 'edges') return taken('edges', isFloats || loops.length > 0);
  if (expected === 'points' || isFloats) return taken('points', isLikeGraph);
  if (isLikePoints) return taken('points', !hasGaps || !loops.includes('0'));
  // People type points as "3, 4". Programs write edges with no space.
  if (body[0].hasSpacedComma) return taken('points', true);
  throw new Doubt(
    `line ${body[0].line}: these pairs could be points or edges`,
    'kind',
    `${ADD_HEADER}, or pass --kind`,
  );
}
