import type { VNode } from 'preact';
import { type Board, type Point, neighbourLists } from '../../games/geometry/basics';
import { maxBy } from '../../games/lists';
import type { Size } from '../ui/hooks';
import { isInView } from './camera';
import { centreOf } from './projection';

export const shortName = (name = ''): string => (name.length > 16 ? `${[...name].slice(0, 14).join('')}…` : name);

interface Props extends Board {
  offset: number;
  /** No label may leave it. */
  view: Size;
  isTangle: boolean;
  textOf(v: number): string;
}

/** Each point's label, in the widest gap between its edges. */
export function Labels({ points, edges, offset, view, isTangle, textOf }: Props): VNode {
  const middle = centreOf([...points.keys()], points);
  const bearing = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  return (
    <g class="labels" aria-hidden="true">
      {neighbourLists(points.length, edges).map((around, v) => {
        // A merged vertex hides under the one that it joined.
        if (isTangle && around.length === 0) return null;
        if (!isInView(view, points[v])) return null;
        const taken = (around.length > 0 ? around.map((w) => points[w]) : [middle])
          .map((to) => bearing(points[v], to))
          .sort((a, b) => a - b);
        const gaps = taken.map((start, k) => ({ start, width: (taken[k + 1] ?? taken[0] + 2 * Math.PI) - start }));
        const { start, width } = maxBy(gaps, (gap) => gap.width);
        const [text, angle] = [textOf(v), start + width / 2];
        // A name is too wide to stand beside its point, so it goes above or below.
        const [dx, dy] = text.length > 2 ? [0, Math.sign(Math.sin(angle)) || -1] : [Math.cos(angle), Math.sin(angle)];
        const half = 4 * text.length;
        return (
          <text
            key={v}
            x={Math.max(half, Math.min(view.width - half, points[v][0] + offset * dx))}
            y={points[v][1] + offset * dy}
          >
            {text}
          </text>
        );
      })}
    </g>
  );
}
