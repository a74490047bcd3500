import type { VNode } from 'preact';
import { type Board, type Point, neighbourLists } from '../../games/geometry/basics';
import { maxBy } from '../../games/lists';
import { centreOf } from './projection';

/** Each point's number, in the widest gap between its edges. */
export function Labels({ points, edges, offset, isTangle }: Board & { offset: number; isTangle: boolean }): VNode {
  const middle = centreOf([...points.keys()], points);
  const bearing = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  return (
    <g class="labels">
      {neighbourLists(points.length, edges).map((around, v) => {
        // A merged vertex hides under the one that it joined.
        if (isTangle && around.length === 0) return null;
        const taken = (around.length > 0 ? around.map((w) => points[w]) : [middle])
          .map((to) => bearing(points[v], to))
          .sort((a, b) => a - b);
        const gaps = taken.map((start, k) => ({ start, width: (taken[k + 1] ?? taken[0] + 2 * Math.PI) - start }));
        const { start, width } = maxBy(gaps, (gap) => gap.width);
        return (
          <text
            key={v}
            x={points[v][0] + offset * Math.cos(start + width / 2)}
            y={points[v][1] + offset * Math.sin(start + width / 2)}
          >
            {v}
          </text>
        );
      })}
    </g>
  );
}
