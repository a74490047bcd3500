// The boards that the lessons are taught on.
import { pairIndex } from '../../../games/boards/arrangement';
import { regularPolygon, ringEdges } from '../../../games/boards/rings';
import type { Board, Edge, Point } from '../../../games/geometry/basics';
import { range } from '../../../games/lists';

export const bare = (count: number): Board => ({ points: regularPolygon(count), edges: [] });

/** One inner triangle with a strip of so many triangles on each side. */
export function threeStrips(...lengths: [number, number, number]): Board {
  const count = lengths[0] + lengths[1] + lengths[2] + 3;
  const edges = ringEdges(count);
  let from = 0;
  for (const length of lengths) {
    for (let k = 0; k < length; k++) edges.push([from + ((k + 1) >> 1), (from + length + 1 - (k >> 1)) % count]);
    from += length + 1;
  }
  return { points: regularPolygon(count), edges };
}

/** S(t) of the paper's Figure 4: nested chords on an arc, and one far point joined to all of it. */
export function nestedArc(depth: number): Board {
  const last = 2 ** (depth - 1);
  const arc = range(last + 1).map((k): Point => {
    const angle = 2.4 * (k / last - 0.5);
    return [Math.round(1000 * Math.sin(angle)), Math.round(1000 * Math.cos(angle))];
  });
  const chords = range(depth).flatMap((level) => range(last >> level).map((k): Edge => [k << level, (k + 1) << level]));
  // Squashing changes no turn, and gives the thin triangles more room on a screen.
  return {
    points: [...arc, [0, 2400]].map(([x, y]) => [1.2 * x, y]),
    edges: [...chords, ...range(last + 1).map((k): Edge => [k, last + 1])],
  };
}

/** A cycle on a circle, with its second half reversed. */
export function twistedCycle(count: number): Board {
  const circle = regularPolygon(count);
  return { points: range(count).map((v) => circle[v < count / 2 ? v : 1.5 * count - 1 - v]), edges: ringEdges(count) };
}

/** Five lines in a star, drawn as the graph of their crossings. */
export function fiveLines(): Board {
  const meeting = (p: number, q: number): Point => {
    const [middle, half] = [(Math.PI * (p + q)) / 2.5 / 2, (Math.PI * (q - p)) / 2.5 / 2];
    return [
      Math.round((-300 * Math.sin(middle)) / Math.cos(half)),
      Math.round((-300 * Math.cos(middle)) / Math.cos(half)),
    ];
  };
  const vertex = (p: number, q: number): number => pairIndex(Math.min(p % 5, q % 5), Math.max(p % 5, q % 5), 5);
  const along = [2, 1, 4, 3];
  return {
    points: range(5).flatMap((p) =>
      range(5)
        .filter((q) => q > p)
        .map((q) => meeting(p, q)),
    ),
    edges: range(5).flatMap((p) => range(3).map((k): Edge => [vertex(p, p + along[k]), vertex(p, p + along[k + 1])])),
  };
}
