// A scene in SVG, shared by the board, the gallery's miniatures and the figures in the rules.
import type { ComponentChildren, VNode } from 'preact';
import { type Point, boxAround } from '../../games/geometry/basics';
import type { Color } from '../../games/rules';
import { segmentBetween } from './motion';
import { fitting, lineOf, meetingOf, polygonOf } from './projection';
import type { Scene } from './scene';

/** Blue is a double line, so that it differs from red by more than colour. */
export function Stroke({
  from,
  to,
  color,
  extra = '',
}: {
  from: Point;
  to: Point;
  color: Color;
  extra?: string;
}): VNode {
  const line = lineOf(from, to);
  return (
    <g class={`edge ${color} ${extra}`}>
      <line {...line} />
      {color === 'blue' && <line class="core" {...line} />}
    </g>
  );
}

export const statesOf = ({ crossedEdges, stuckEdges }: Scene, edge: number): string =>
  crossedEdges.has(edge) ? 'crossed' : stuckEdges.has(edge) ? 'stuck' : '';

export function Wash({
  corners,
  pixels,
  tone,
  extra = '',
}: {
  corners: readonly number[];
  pixels: readonly Point[];
  tone: string;
  extra?: string;
}): VNode {
  const outline = polygonOf(corners, pixels);
  return (
    <g class={`wash ${tone} ${extra}`}>
      <polygon points={outline} />
      <polygon class="hatch" points={outline} fill={`url(#hatch-${tone})`} />
    </g>
  );
}

/** Rendered once in the page, for every drawing to refer to. */
export function Hatches(): VNode {
  return (
    <svg class="hatches" aria-hidden="true">
      <pattern id="hatch-red" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width="1.2" height="7" />
      </pattern>
      <pattern id="hatch-blue" width="8" height="8" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <circle cx="4" cy="4" r="1.2" />
      </pattern>
    </svg>
  );
}

/** At scale 1. A radius is an attribute, since Safari 15 takes none from a stylesheet. */
export const RADII = { point: 6.5, piece: 9.5, crossing: 3.8, target: 13, ring: 12, aim: 14 };

interface Props {
  scene: Scene;
  pixels: readonly Point[];
  scale?: number;
  from?: Scene;
  progress?: number;
  /** Edges that a preview replaces. */
  faded?: ReadonlySet<number>;
  beneath?: ComponentChildren;
  /** Drawn over the edges and under the points. */
  children?: ComponentChildren;
}

export function Drawing({
  scene,
  pixels,
  scale = 1,
  from = scene,
  progress = 1,
  faded,
  beneath,
  children,
}: Props): VNode {
  const { edges, colors, claims, result, lastEdge } = scene;
  const segment = (edge: number): [Point, Point] => segmentBetween(from, scene, edge, pixels, progress);
  const stroke = (edge: number): VNode => {
    const [a, b] = segment(edge);
    const extra = `${statesOf(scene, edge)} ${faded?.has(edge) ? 'faded' : ''}`;
    return <Stroke key={edge} from={a} to={b} color={colors[edge]} extra={extra} />;
  };
  const isClaimed = claims.some(({ corners }) => corners === result?.shape);
  return (
    <g
      class={`drawing ${scene.isTangle ? 'tangle' : ''} ${result?.verdict === 'solved' ? 'solved' : ''}`}
      aria-hidden="true"
    >
      {beneath}
      {claims.map(({ corners, owner }) => (
        <Wash
          key={corners.join()}
          corners={corners}
          pixels={pixels}
          tone={owner}
          extra={corners === result?.shape ? 'winning' : ''}
        />
      ))}
      {result?.shape && !isClaimed && (
        <Wash corners={result.shape} pixels={pixels} tone={result.verdict} extra="winning" />
      )}
      {lastEdge >= 0 && <line class="last-move" {...lineOf(...segment(lastEdge))} />}
      {[...edges.keys()].filter((edge) => colors[edge] === 'black').map(stroke)}
      {[...edges.keys()].filter((edge) => colors[edge] !== 'black').map(stroke)}
      {progress === 1 &&
        !faded?.size &&
        scene.crossings.map(([first, second]) => {
          const [x, y] = meetingOf(...segment(first), ...segment(second));
          return <circle key={`${first} ${second}`} class="crossing" cx={x} cy={y} r={RADII.crossing * scale} />;
        })}
      {children}
      {pixels.map(([x, y], v) => (
        <circle key={v} class="point" cx={x} cy={y} r={RADII[scene.isTangle ? 'piece' : 'point'] * scale} />
      ))}
    </g>
  );
}

export const Targets = ({ spots, scale = 1 }: { spots: readonly Point[]; scale?: number }): VNode => (
  <g>
    {spots.map(([x, y], target) => (
      <circle key={target} class="target" cx={x} cy={y} r={RADII.target * scale} />
    ))}
  </g>
);

const FIGURE = { width: 200, height: 180 };

/** A still picture. `frame` is what to fit, when several figures should line up. */
export function Figure({
  scene,
  frame = [...scene.points, ...scene.targets],
  isFine,
}: {
  scene: Scene;
  frame?: readonly Point[];
  /** Thin lines and small dots, for a dense board. */
  isFine?: boolean;
}): VNode {
  const project = fitting(boxAround(frame), FIGURE, 10);
  return (
    <svg class={`figure ${isFine ? 'fine' : ''}`} viewBox={`0 0 ${FIGURE.width} ${FIGURE.height}`} aria-hidden="true">
      <Drawing
        scene={scene}
        pixels={scene.points.map(project)}
        beneath={<Targets spots={scene.targets.map(project)} />}
      />
    </svg>
  );
}
