// The files of Shewchuk's Triangle: a .node file, alone or with its .ele file, and a .poly file, whose points may be in a .node file.
import { InputError } from '../../games/errors';
import { type Edge, edgeKey, sortedEdge } from '../../games/geometry/basics';
import { buildMesh } from '../../games/geometry/mesh';
import { LIMITS, refuseBeyond } from '../../games/limits';
import { at, quote } from '../../games/reading';
import { hullWithinLimits } from '../../games/geometry/hull';
import { counted } from '../../games/words';
import { exactPoints } from './coordinates';
import { foldEdges } from './fold';
import { namesFor } from './numbering';
import { type TextFile, extensionOf } from './part';
import { Doubt } from './reading';
import { readDecimal, readWhole } from './readers/scanning';
import { type Source, withLines } from './source';
import { linesOf } from './text';

interface Row {
  line: number;
  cells: string[];
}

/** As many as a mesh at the limit has. */
const MOST_ROWS = 4 * LIMITS.convexPoints + 10;

function rowsOf(text: string): Row[] {
  const rows: Row[] = [];
  for (const { content, line } of linesOf(text)) {
    const fields = content.replace(/#.*/, '').trim();
    if (fields) refuseBeyond(rows.push({ line, cells: fields.split(/\s+/, 8) }), MOST_ROWS, 'or more lines');
  }
  return rows;
}

/** A count of segments, with or without markers. Triangle ignores any more, which is safe if the first segment follows. */
const countsSegments = (row?: Row, next?: Row): boolean =>
  /^\d+( [01])?$/.test(row?.cells.join(' ') ?? '') ||
  (/^\d+ [01] /.test(row?.cells.join(' ') ?? '') && /^[01] \d+ \d+/.test(next?.cells.join(' ') ?? ''));

/** A .poly file announces no points if they are in its .node file. Its count of segments comes next. */
const isBarePoly = ([header, next, first]: readonly Row[]): boolean =>
  /^0 2 \d+ \d+$/.test(header.cells.join(' ')) && countsSegments(next, first);

const SAMPLE_LENGTH = 20_000;

/**
 * A .node header is a count, the dimension 2 and two more counts; an .ele header is a count, 3 or 6, and one more.
 * Lists of edges or neighbours can start so too, and only a name settles it for a file that looks damaged.
 */
export function isTriangleFile(text: string, name?: string): boolean {
  const [header, ...rows] = rowsOf(text.slice(0, SAMPLE_LENGTH));
  if (!header || header.cells.length > 4 || !header.cells.every((cell) => /^\d+$/.test(cell))) return false;
  const [count, size, , markers] = header.cells.map(Number);
  if (/^(node|ele|poly)$/.test(extensionOf(name)) && header.cells.length > 2 && [2, 3, 6].includes(size)) return true;
  // networkx dates its lists.
  if (rows.length === 0 || /^#.*\n# GMT /.test(text)) return false;
  if (isBarePoly([header, rows[0]])) return true;
  const base = Number(rows[0].cells[0]);
  if (base !== 0 && base !== 1) return false;
  if (size === 2 && markers <= 1) return count >= 3 && rows[0].cells.length >= 3;
  const isCut = text.length > SAMPLE_LENGTH;
  const body = (isCut ? rows.slice(0, -1) : rows).slice(0, count);
  const isShaped = size === 2 ? count >= 3 : header.cells.length === 3 && count >= 1 && (size === 3 || size === 6);
  return (
    isShaped &&
    (isCut || body.length === count) &&
    body.every(
      ({ cells }, k) => Number(cells[0]) === base + k && cells.length > Math.max(size, header.cells.length - 2),
    )
  );
}

/** The rows that the header at `start` announces, checked for their number and numbering. */
function section(rows: readonly Row[], start: number, what: string, most: number): Row[] {
  const count = Number(rows[start].cells[0]);
  refuseBeyond(count, most, what);
  const body = rows.slice(start + 1, start + 1 + count);
  if (!Number.isInteger(count) || body.length !== count || count === 0)
    throw new InputError(
      `line ${rows[start].line}: the header announces ${quote(rows[start].cells[0])} ${what}, and ${body.length} follow`,
    );
  const stray = body.find(({ cells }, k) => Number(cells[0]) !== Number(body[0].cells[0]) + k);
  if (stray)
    throw new InputError(
      `line ${stray.line}: the ${what} must be numbered in order, and this is ${quote(stray.cells[0])}`,
    );
  return body;
}

/** Points, and the number that the file gives the first. */
type Nodes = Source & Required<Pick<Source, 'points' | 'notes'>> & { base: number };

function nodesOf(rows: readonly Row[]): Nodes {
  if (rows[0].cells[1] !== '2')
    throw new InputError(
      rows[0].cells.length === 4
        ? `line ${rows[0].line}: these points have ${quote(rows[0].cells[1])} dimensions, and only 2 are read`
        : 'this is an .ele file, which needs the .node file of the same name',
    );
  const body = section(rows, 0, 'points', LIMITS.convexPoints);
  const pointLines = body.map(({ line }) => line);
  const { points, notes } = exactPoints(
    body.map(({ cells, line }) => at(`line ${line}`, () => [readDecimal(cells[1]), readDecimal(cells[2])] as const)),
    pointLines,
  );
  if (body[0].cells.length > 3) notes.push({ text: "not used: the points' attributes and boundary markers" });
  const base = Number(body[0].cells[0]);
  const names = namesFor(points.map((_, v) => base + v));
  return { format: 'Triangle .node', notes, count: points.length, points, pointLines, names, base };
}

/** What follows the points in a .poly file: segments, then perhaps holes and regions. */
function withSegments({ base, ...source }: Nodes, rows: readonly Row[]): Source {
  let next = 0;
  const take = (what: string): Row[] => {
    const header = rows.at(next++);
    if (!header) return [];
    if (header.cells.length > 2 && !(next === 1 && countsSegments(header, rows[1])))
      throw new InputError(`line ${header.line}: expected the count of ${what}, so an earlier count may be too low`);
    const count = at(`line ${header.line}`, () => readWhole(header.cells[0]));
    const body = rows.slice(next, (next += count));
    if (body.length === count) return body;
    throw new InputError(`line ${header.line}: the header announces ${count} ${what}, and ${body.length} follow`);
  };
  const segments = take('segments');
  const pairs = segments.map(({ cells, line }) =>
    at(`line ${line}`, (): Edge => {
      const [u, v] = [readWhole(cells[1]) - base, readWhole(cells[2]) - base];
      const stray = [u, v].find((end) => !source.points[end]);
      if (stray !== undefined) throw new InputError(`there is no point ${stray + base}`);
      return [u, v];
    }),
  );
  const unused = ['hole', 'region'].flatMap((noun) => {
    const { length } = take(`${noun}s`);
    return length > 0 ? [{ text: `not used: the marks of ${counted(length, noun)}` }] : [];
  });
  const { edges, edgeLines, notes } = foldEdges(pairs, {
    lines: segments.map(({ line }) => line),
    names: source.names,
  });
  return {
    ...source,
    format: 'Triangle .poly',
    notes: [...source.notes, ...notes, ...unused],
    ...(edges.length > 0 && { edges, edgeLines }),
  };
}

function withTriangles({ base, ...source }: Nodes, rows: readonly Row[]): Source {
  const { points, names } = source;
  const triangles = at('.ele', () => section(rows, 0, 'triangles', 2 * LIMITS.convexPoints));
  const found = new Map<number, { edge: Edge; line: number }>();
  for (const { cells, line } of triangles) {
    const corners = at(`.ele line ${line}`, () => [1, 2, 3].map((field) => Number(readDecimal(cells[field])) - base));
    if (new Set(corners).size < 3 || corners.some((v) => !points[v]))
      throw new InputError(`.ele line ${line}: a triangle needs three different points of the .node file`);
    for (const [k, v] of corners.entries())
      found.set(edgeKey(v, corners.at(k - 1)!), { edge: sortedEdge(v, corners.at(k - 1)!), line });
  }
  const mesh = {
    ...source,
    format: 'Triangle .node and .ele',
    edges: [...found.values()].map(({ edge }) => edge),
    edgeLines: [...found.values()].map(({ line }) => line),
  };
  const hull = withLines(mesh, () => hullWithinLimits(points, names));
  // A three-cornered hole leaves every edge in place, so the triangles are counted.
  const needed = 2 * points.length - 2 - hull.border.length;
  if (triangles.length < needed)
    throw new Doubt(
      `the mesh does not fill its convex hull: it has a hole or a dent, and the .ele file has ${triangles.length} of the ${needed} triangles needed; the .node file alone gives its points`,
      'kind',
      'pass it with --kind points',
    );
  withLines(mesh, () => buildMesh({ points, edges: mesh.edges, names }, hull));
  return mesh;
}

function sourceOf(rows: readonly Row[]): Source {
  if (isBarePoly(rows))
    throw new InputError('this .poly file has its points in the .node file of the same name: give both');
  const nodes = nodesOf(rows);
  const rest = rows.slice(nodes.count + 1);
  if (rest.length === 0) return nodes;
  if (isBarePoly(rest)) return at('.poly', () => withSegments(nodes, rest.slice(1)));
  if (rest[0].cells[1] === '3') return withTriangles(nodes, rest);
  if (countsSegments(rest[0], rest[1])) return withSegments(nodes, rest);
  throw new InputError(
    `line ${rest[0].line}: after ${nodes.count} points, expected the end, a count of segments, or an .ele header for triangles of 3 corners`,
  );
}

/** Takes the files in any order. One text may also hold a .node file with its partner after it. */
export function parseTriangleFiles(files: readonly TextFile[]): Source {
  const all = files.map(({ text }) => rowsOf(text)).filter((rows) => rows.length > 0);
  if (all.length === 0) throw new InputError('the file holds only comments');
  const withPoints = all.filter((rows) => rows[0].cells[1] === '2' && !isBarePoly(rows));
  if (withPoints.length === 0) return sourceOf(all[0]);
  // A .poly file that has its own points needs no other.
  const whole = withPoints.find((rows) => rows.length > Number(rows[0].cells[0]) + 1);
  const partners = all.filter((rows) => !withPoints.includes(rows));
  if (whole || partners.length === 0) return sourceOf(whole ?? withPoints[0]);
  // Its count is checked alone, or the partner's first line could pass for a point.
  section(withPoints[0], 0, 'points', LIMITS.convexPoints);
  return sourceOf([...withPoints[0], ...(partners.find((rows) => !isBarePoly(rows)) ?? partners[0])]);
}
