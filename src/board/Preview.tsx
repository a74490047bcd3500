// A move before it is made, drawn as the difference between two scenes.
import type { VNode } from 'preact';
import { type Point, between, distance, sameEdge } from '../../games/geometry/basics';
import { Stroke, Wash } from './Drawing';
import type { Projection } from './projection';
import type { Scene } from './scene';

const hasMoved = (now: Scene, next: Scene, v: number): boolean =>
  now.points[v][0] !== next.points[v][0] || now.points[v][1] !== next.points[v][1];

/** The edges that would lie elsewhere. An edge that is only turned end for end stays where it is. */
export function displacedEdges(now: Scene, next: Scene): Set<number> {
  const place = ({ points, edges }: Scene, edge: number): string =>
    edges[edge]
      .map((v) => points[v].join())
      .sort()
      .join(' ');
  return new Set(
    [...now.edges.keys()].filter((edge) => edge >= next.edges.length || place(now, edge) !== place(next, edge)),
  );
}

export function Preview({ now, next, project }: { now: Scene; next: Scene; project: Projection }): VNode {
  const pixels = next.points.map(project);
  const changes = (edge: number): boolean =>
    edge >= now.edges.length ||
    !sameEdge(now.edges[edge], next.edges[edge]) ||
    now.colors[edge] !== next.colors[edge] ||
    next.edges[edge].some((v) => hasMoved(now, next, v));
  return (
    <g class="preview">
      {next.claims.slice(now.claims.length).map(({ corners, owner }) => (
        <Wash key={corners.join()} corners={corners} pixels={pixels} tone={owner} />
      ))}
      {[...next.edges.keys()].filter(changes).map((edge) => {
        const [u, v] = next.edges[edge];
        const isNew = edge >= now.edges.length || !sameEdge(now.edges[edge], next.edges[edge]) || next.isTangle;
        return (
          <Stroke key={edge} from={pixels[u]} to={pixels[v]} color={next.colors[edge]} extra={isNew ? 'new' : ''} />
        );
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
  const bend: Point = [middleX + dy * (14 + length / 8), middleY - dx * (14 + length / 8)];
  const [tail, tip] = [from, to].map((end) => between(end, bend, Math.min(0.6, 17 / distance(end, bend))));
  const angle = (Math.atan2(tip[1] - bend[1], tip[0] - bend[0]) * 180) / Math.PI;
  return (
    <g class="arrow">
      <path d={`M${tail} Q${bend} ${tip}`} />
      <path d="M-8 -5 0 0-8 5" transform={`translate(${tip}) rotate(${angle})`} />
    </g>
  );
}
