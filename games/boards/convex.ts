// Triangulations of the regular polygon.
import { type Board, type Edge, sortedEdge } from '../geometry/basics';
import { range } from '../lists';
import { type Random, below, pick, shuffled } from '../random';
import { regularPolygon, ringEdges } from './rings';

const withDiagonals = (corners: number, diagonals: Edge[]): Board => ({
  points: regularPolygon(corners),
  edges: [...ringEdges(corners), ...diagonals],
});

export const fan = (corners: number): Board =>
  withDiagonals(
    corners,
    range(corners - 3).map((k) => [0, k + 2]),
  );

export const zigzag = (corners: number): Board =>
  withDiagonals(
    corners,
    range(corners - 3).map((k) => [1 + ((k + 1) >> 1), corners - 1 - (k >> 1)]),
  );

interface Triangle {
  openSides: number;
  neighbours: Triangle[];
}

/** A polygon that grows by gluing triangles to its border. A border side is named by the corner it starts at. */
class GrowingPolygon {
  private readonly next = [1, 2, 0];
  private readonly owner: Triangle[];
  private readonly diagonals: Edge[] = [];

  /** Simple-branching keeps triangles with no border side apart from each other. */
  constructor(
    private readonly random: Random,
    private readonly simpleBranching: boolean,
  ) {
    const first = { openSides: 3, neighbours: [] };
    this.owner = [first, first, first];
  }

  /** Returns the two new sides. */
  glue(side: number): [number, number] {
    const [corner, base] = [this.next.length, this.owner[side]];
    const triangle = { openSides: 2, neighbours: [base] };
    base.openSides--;
    base.neighbours.push(triangle);
    this.diagonals.push([side, this.next[side]]);
    this.next.push(this.next[side]);
    this.next[side] = corner;
    this.owner[side] = this.owner[corner] = triangle;
    return [side, corner];
  }

  glueQuad(side: number): void {
    this.glue(pick(this.random, this.glue(side)));
  }

  /** `forInner` says that the triangle to be glued there will lose both of its border sides. */
  freeSide(forInner = false): number {
    for (;;) {
      const side = below(this.random, this.next.length);
      const { openSides, neighbours } = this.owner[side];
      // An ear always passes, and every polygon has two.
      if (!this.simpleBranching || openSides > 1) return side;
      if (!forInner && neighbours.every((neighbour) => neighbour.openSides > 0)) return side;
    }
  }

  finish(): Board {
    const corners = this.next.length;
    const ranks = new Int32Array(corners);
    for (let k = 0, corner = below(this.random, corners); k < corners; k++, corner = this.next[corner])
      ranks[corner] = k;
    // Shuffled, since the order of growth would give a puzzle's solution away.
    const diagonals = shuffled(this.random, this.diagonals);
    return withDiagonals(
      corners,
      diagonals.map(([u, v]) => sortedEdge(ranks[u], ranks[v])),
    );
  }
}

/** A simple-branching board of six or more points does branch. */
export function grownTriangulation(corners: number, simpleBranching: boolean, random: Random): Board {
  const polygon = new GrowingPolygon(random, simpleBranching);
  const seedSides = simpleBranching && corners >= 6 ? [0, 1, 2] : [];
  for (const side of seedSides) polygon.glue(side);
  for (let size = 3 + seedSides.length; size < corners; size++) polygon.glue(polygon.freeSide());
  return polygon.finish();
}

/**
 * A board on which All-Green can be won: quadrilaterals, and lone triangles that have one on every side.
 * Null for 3, 5 and 7 corners, where there is none.
 */
export function quadrilateralTiling(corners: number, simpleBranching: boolean, random: Random): Board | null {
  // The first quadrilateral has 4 corners, each further one adds 2, and a lone triangle with two more adds 5.
  const parity = corners % 2;
  const roomForLone = Math.floor((corners - 4) / 5);
  if (roomForLone < parity) return null;
  const lone = parity + 2 * below(random, ((roomForLone - parity) >> 1) + 1);
  const polygon = new GrowingPolygon(random, simpleBranching);
  polygon.glue(0);
  for (const piece of shuffled(random, range(lone + (corners - 4 - 5 * lone) / 2))) {
    const sides = piece < lone ? polygon.glue(polygon.freeSide(true)) : [polygon.freeSide()];
    for (const side of sides) polygon.glueQuad(side);
  }
  return polygon.finish();
}
