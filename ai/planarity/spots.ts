// The places that a hint tries for one vertex, and a rough count of the crossings that it would have at each.
import type { Board, Point } from '../../games/geometry/basics';
import { filled, range } from '../../games/lists';
import { type Random, below, seededRandom } from '../../games/random';
import type { Budget } from '../budget';

export interface Spots {
  xs: number[];
  ys: number[];
}

const SCATTER_SIZE = 509;

/** How far to go towards a neighbour, and then aside, in margins. Drawn once, since sines would be most of a hint's time. */
function drawScatter(): { share: number; asideX: number; asideY: number }[] {
  const random = seededRandom('spots');
  return range(SCATTER_SIZE).map(() => {
    const [share, reach, angle] = [1.2 * random(), 1 + 8 * random() ** 2, 2 * Math.PI * random()];
    return { share, asideX: reach * Math.cos(angle), asideY: reach * Math.sin(angle) };
  });
}

let scatter: ReturnType<typeof drawScatter> | undefined;

/** `home`, the mean of the neighbours, and `count` more between that and each of them. */
export function spotsAmong(
  points: readonly Point[],
  neighbours: readonly number[],
  home: Point,
  count: number,
  margin: number,
  random: Random,
): Spots {
  scatter ??= drawScatter();
  const centre = meanOf(points, neighbours);
  const xs = [home[0], centre[0]];
  const ys = [home[1], centre[1]];
  const start = below(random, SCATTER_SIZE * neighbours.length);
  for (let k = start; k < start + count; k++) {
    const { share, asideX, asideY } = scatter[k % SCATTER_SIZE];
    const towards = points[neighbours[k % neighbours.length]];
    xs.push(centre[0] + (towards[0] - centre[0]) * share + margin * asideX);
    ys.push(centre[1] + (towards[1] - centre[1]) * share + margin * asideY);
  }
  return { xs, ys };
}

export function meanOf(points: readonly Point[], vertices: readonly number[]): Point {
  let x = 0;
  let y = 0;
  for (const v of vertices) {
    x += points[v][0] / vertices.length;
    y += points[v][1] / vertices.length;
  }
  return [x, y];
}

/** For each spot, the crossings on the edges of v. It rounds and ignores touching, so a chosen spot needs an exact count. */
export function roughCrossings(
  { points, edges }: Board,
  v: number,
  neighbours: readonly number[],
  { xs, ys }: Spots,
  budget: Budget,
): number[] {
  const counts = filled(xs.length, 0);
  for (const w of neighbours) {
    const x = points[w][0];
    const y = points[w][1];
    for (const edge of edges) {
      if (edge[0] === v || edge[1] === v || edge[0] === w || edge[1] === w) continue;
      budget.spend(xs.length);
      // The edge from w crosses this one if the spot lies in its shadow, with w as the lamp.
      const ax = points[edge[0]][0] - x;
      const ay = points[edge[0]][1] - y;
      const bx = points[edge[1]][0] - x;
      const by = points[edge[1]][1] - y;
      const area = ax * by - ay * bx;
      const sign = area < 0 ? -1 : 1;
      for (let k = 0; k < xs.length; k++) {
        const pastA = sign * (ax * (ys[k] - y) - ay * (xs[k] - x));
        const beforeB = sign * (by * (xs[k] - x) - bx * (ys[k] - y));
        // Whole-number logic, because these signs are too random for a branch to be predicted.
        counts[k] += +(pastA > 0) & +(beforeB > 0) & +(pastA + beforeB > sign * area);
      }
    }
  }
  return counts;
}
