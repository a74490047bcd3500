// A move before it is made, drawn as the difference between two scenes.
import type { VNode } from 'preact';
import { type Point, between, distance, samePoint } from '../../games/geometry/basics';
import { Stroke, Wash } from './Drawing';
import type { Projection } from './projection';
import type { Scene } from './scene';

const hasMoved = (now: Scene, next: Scene, v: number): boolean => !samePoint(now.points[v], next.points[v]);

const placeOf = ({ points, edges }: Scene, edge: number): string =>
  edges[edge]
    .map((v) => points[v].join())
    .sort()
    .join(' ');

/** The edges that the preview stands in for. In a tangle that is all of them, since any may gain or lose a crossing. */
export const displacedEdges = (now: Scene, next: Scene): Set<number> =>
  new Set([...now.edges.keys()].filter((edge) => now.isTangle || placeOf(now, edge) !== placeOf(next, edge)));

export function Preview({ now, next, project }: { now: Scene; next: Scene; project: Projection }): VNode {
  const pixels = next.points.map(project);
  const present = new Set(now.edges.map((_, edge) => placeOf(now, edge)));
  return (
    <g class="preview">
      {next.claims.slice(now.claims.length).map(({ corners, owner }) => (
        <Wash key={corners.join()} corners={corners} pixels={pixels} tone={owner} />
      ))}
      {next.edges.map(([u, v], edge) => {
        const isNew = !present.has(placeOf(next, edge));
        if (!isNew && !now.isTangle && now.colors[edge] === next.colors[edge]) return null;
        const extra = `${isNew ? 'new' : ''} ${next.crossedEdges.has(edge) ? 'crossed' : ''}`;
        return <Stroke key={edge} from={pixels[u]} to={pixels[v]} color={next.colors[edge]} extra={extra} />;
      })}
      {[...pixels.keys()]
        .filter((v) => hasMoved(now, next, v))
        .map((v) => (
          <Arrow key={v} from={project(now.points[v])} to={pixels[v]} />
        ))}
    </g>
  );
}

function Arrow({ from, to }: { from: Point; to: Point }): VNode {
  const length = distance(from, to);
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const [middleX, middleY] = between(from, to, 0.5);
  const bend: Point = [
    middleX + dy * Math.min(length / 4, 22 + length / 30),
    middleY - dx * Math.min(length / 4, 22 + length / 30),
  ];
  const [tail, tip] = [from, to].map((end) => between(end, bend, Math.min(0.6, 17 / distance(end, bend))));
  const angle = (Math.atan2(tip[1] - bend[1], tip[0] - bend[0]) * 180) / Math.PI;
  return (
    <g class="arrow">
      <path d={`M${tail} Q${bend} ${tip}`} />
      <path d="M-8 -5 0 0-8 5" transform={`translate(${tip}) rotate(${angle})`} />
    </g>
  );
}
