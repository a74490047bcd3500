// The .node file of Shewchuk's Triangle, with its .ele file after it if there is one.
import { InputError } from '../../games/errors';
import { type Edge, type Point, edgeKey, sortedEdge } from '../../games/geometry/basics';
import { buildMesh } from '../../games/geometry/mesh';
import { LIMITS, refuseBeyond } from '../../games/limits';
import { at, quote } from '../../games/reading';
import { hullWithinLimits } from '../../games/geometry/hull';
import type { Row } from './rows';
import { type Source, withLines } from './source';

/** Stands between a .node file and its .ele file when they are read as one text, so that lines are counted in each. */
export const NEXT_FILE = '\n#next file\n';

function rowsOf(text: string): Row[] {
  return text.split(NEXT_FILE).flatMap((file) =>
    file.split('\n').flatMap((content, index) => {
      const fields = content.replace(/#.*/, '').trim();
      return fields ? [{ line: index + 1, cells: fields.split(/\s+/) }] : [];
    }),
  );
}

/** A .node header is a count, the dimension 2 and two more counts; an .ele header is a count, 3 or 6, and one more. */
export function isTriangleFile(text: string): boolean {
  const [header, first] = rowsOf(text.slice(0, 20_000));
  if (!header || !first || !header.cells.every((cell) => /^\d+$/.test(cell)) || !/^[01]$/.test(first.cells[0]))
    return false;
  const { length } = header.cells;
  return header.cells[1] === '2'
    ? length === 4 || (length < 4 && first.cells.length > length)
    : length === 3 && first.cells.length > 3;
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

function readNumber(cell: string | undefined): number {
  if (cell !== undefined && Number.isFinite(Number(cell))) return Number(cell);
  throw new InputError(cell === undefined ? 'a number is missing' : `${quote(cell)} is not a number`);
}

export function parseTriangle(text: string): Source {
  const rows = rowsOf(text);
  if (rows[0].cells[1] !== '2')
    throw new InputError('this is an .ele file, which needs the .node file of the same name');
  const nodes = section(rows, 0, 'points', LIMITS.convexPoints);
  const points = nodes.map(({ cells, line }) =>
    at(`line ${line}`, (): Point => [readNumber(cells[1]), readNumber(cells[2])]),
  );
  const source: Source = { count: points.length, points, pointLines: nodes.map(({ line }) => line) };
  const header = rows.at(nodes.length + 1);
  if (!header) return source;
  if (header.cells[1] !== '3')
    throw new InputError(
      `line ${header.line}: after ${points.length} points, expected the end, or an .ele header for triangles of 3 corners`,
    );

  const triangles = at('.ele', () => section(rows, nodes.length + 1, 'triangles', 2 * LIMITS.convexPoints));
  const found = new Map<number, { edge: Edge; line: number }>();
  for (const { cells, line } of triangles) {
    const corners = at(`.ele line ${line}`, () =>
      [1, 2, 3].map((field) => readNumber(cells[field]) - Number(nodes[0].cells[0])),
    );
    if (new Set(corners).size < 3 || corners.some((v) => !points[v]))
      throw new InputError(`.ele line ${line}: a triangle needs three different points of the .node file`);
    for (const [k, v] of corners.entries())
      found.set(edgeKey(v, corners.at(k - 1)!), { edge: sortedEdge(v, corners.at(k - 1)!), line });
  }
  const mesh = {
    ...source,
    edges: [...found.values()].map(({ edge }) => edge),
    edgeLines: [...found.values()].map(({ line }) => line),
  };
  withLines(mesh, () => {
    const hull = hullWithinLimits(points);
    // A three-cornered hole leaves every edge in place, so the triangles are counted.
    const needed = 2 * points.length - 2 - hull.border.length;
    if (triangles.length < needed)
      throw new InputError(
        `the mesh does not fill its convex hull: it has a hole or a dent, with ${triangles.length} of the ${needed} triangles needed`,
      );
    buildMesh({ points, edges: mesh.edges }, hull);
  });
  return mesh;
}
