// An edge table may give the coordinates of both ends: source,target,x1,y1,x2,y2.
import { InputError, unlessRefused } from '../../../games/errors';
import { at, quote } from '../../../games/reading';
import { type TypedPoint, exactPoints } from '../coordinates';
import type { Source } from '../source';
import type { Headed } from './header';
import { headingOf } from './headings';
import { numberReader } from './numbers';
import { type Grid, type Row, columnOf } from './rows';

const AXES = ['x|longitude|long|lon|lng', 'y|latitude|lat'].map(
  (axis) => new RegExp(`^(?:(.*?) ?(?:${axis})|(?:${axis}) ?(.*))$`),
);
const [SOURCE, TARGET] = [/^(s|source|src|from|start|origin)\b/, /^(t|target|tgt|to|dst|dest|destination|end)\b/];
const MOST_HEADINGS = 200;

/** The columns of x and y for each of two ends, with the source's first if the headings say which that is. */
export function endColumns(headings: readonly string[]): { places: number[][]; isNamed: boolean } | undefined {
  const [xs, ys] = AXES.map((axis) =>
    headings.slice(0, MOST_HEADINGS).flatMap((cell, column) => {
      const found = axis.exec(headingOf(cell));
      return found ? [{ column, tag: found[1] ?? found[2] }] : [];
    }),
  );
  const ends = xs.flatMap(({ column, tag }) => {
    const partner = ys.findIndex((y) => y.tag === tag);
    return partner < 0 ? [] : [{ tag, place: [column, ys.splice(partner, 1)[0].column] }];
  });
  if (ends.length !== 2) return undefined;
  if (TARGET.test(ends[0].tag) || SOURCE.test(ends[1].tag)) ends.reverse();
  return { places: ends.map(({ place }) => place), isNamed: SOURCE.test(ends[0].tag) || TARGET.test(ends[1].tag) };
}

/** `indexOf` numbers the vertices that `ends` names, row by row. */
export function placesOfEnds(
  { header, body, pair, grid }: Headed & { pair: readonly number[]; grid: Grid },
  ends: readonly Row[],
  indexOf: (cell: string) => number,
): Pick<Source, 'points' | 'pointLines' | 'notes'> {
  const found = endColumns(header?.cells ?? []);
  if (!found || found.places.flat().some((column) => pair.includes(column))) return {};
  const places = found.isNamed || pair[0] < pair[1] ? found.places : found.places.toReversed();
  const read = numberReader(
    places.flat().flatMap((column) => columnOf(body, column)),
    grid.delimiter,
  );
  const [typed, pointLines]: [TypedPoint[], number[]] = [[], []];
  const place = ({ line, cells }: Row, name: string, [x, y]: number[]): void => {
    const point = at(`line ${line}`, () => [read(cells[x] ?? ''), read(cells[y] ?? '')] as const);
    const v = indexOf(name);
    if (!typed[v]) [typed[v], pointLines[v]] = [point, line];
    else if (point.some((value, axis) => Number(value) !== Number(typed[v][axis])))
      throw new InputError(`${quote(name)} is at one place on line ${pointLines[v]} and at another on line ${line}`);
  };
  return unlessRefused(
    () => {
      body.forEach((row, k) => places.forEach((columns, end) => place(row, ends[k].cells[end], columns)));
      const { points, notes } = exactPoints(typed, pointLines);
      return { points, pointLines, notes };
    },
    (cause) => ({ notes: [{ text: `the coordinates were not used: ${cause}` }] }),
  );
}
