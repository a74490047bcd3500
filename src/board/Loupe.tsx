// A magnifying glass that stands clear of the finger, and shows what the finger will pick.
import type { VNode } from 'preact';
import { type Board, type Point, between, distance, distanceToSegment, samePoint } from '../../games/geometry/basics';
import type { Color } from '../../games/rules';
import type { Size } from '../ui/hooks';
import { keptInView } from './camera';
import { Stroke, Targets } from './Drawing';
import { lineOf } from './projection';

const RADIUS = 48;
const POWER = 2;
/** From the finger to the middle of the glass. */
const CLEARANCE = 92;
/** How far from the middle of the glass its subject may lie, in the board's pixels. */
const LEASH = 10;
const MAX_SHAPES = 80;

/** Above the finger; near the top of the board, swung to the side that has more room. */
export function loupeSpot([x, y]: Point, view: Size): Point {
  const [across, down] = keptInView(view, [x, y - CLEARANCE], RADIUS + 4);
  const aside = Math.sqrt(Math.max(0, CLEARANCE ** 2 - (y - down) ** 2));
  return [Math.abs(across - x) >= aside ? across : x + (x > view.width / 2 ? -aside : aside), down];
}

/** The finger's spot, drawn towards the nearest part of the subject. */
function focusOf(finger: Point, [a, b]: readonly Point[]): Point {
  const along = ((finger[0] - a[0]) * (b[0] - a[0]) + (finger[1] - a[1]) * (b[1] - a[1])) / (distance(a, b) ** 2 || 1);
  const nearest = between(a, b, Math.max(0, Math.min(1, along)));
  return between(nearest, finger, Math.min(1, LEASH / distance(nearest, finger)));
}

/** All in the board's pixels. */
interface Props extends Board {
  finger: Point;
  view: Size;
  /** The ends of the edge that will be picked, or a point twice. */
  subject?: readonly Point[];
  rings?: readonly Point[];
  lookOf?(edge: number): { color: Color; extra?: string };
}

export function Loupe({ finger, view, subject, points, edges, rings = [], lookOf }: Props): VNode {
  const focus = subject ? focusOf(finger, subject) : finger;
  const enlarged = ([x, y]: Point): Point => [(x - focus[0]) * POWER, (y - focus[1]) * POWER];
  const isSeen = (a: Point, b = a): boolean => distanceToSegment(focus, a, b) < RADIUS / POWER + 6;
  const seenOf = (spots: readonly Point[]): Point[] =>
    spots
      .filter((spot) => isSeen(spot))
      .slice(0, MAX_SHAPES)
      .map(enlarged);
  const seenEdges = [...edges.keys()].filter((edge) => isSeen(points[edges[edge][0]], points[edges[edge][1]]));
  const [from, to] = subject?.map(enlarged) ?? [];
  const isPoint = subject && samePoint(from, to);
  const [x, y] = loupeSpot(finger, view);
  return (
    <div class="loupe" style={{ transform: `translate(${x - RADIUS}px, ${y - RADIUS}px)` }} aria-hidden="true">
      <svg
        class="drawing"
        width={2 * RADIUS}
        height={2 * RADIUS}
        viewBox={[-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS].join(' ')}
      >
        <Targets spots={seenOf(rings)} scale={1.3} />
        {subject && !isPoint && <line class="subject" {...lineOf(from, to)} />}
        {seenEdges.slice(0, MAX_SHAPES).map((edge) => (
          <Stroke
            key={edge}
            from={enlarged(points[edges[edge][0]])}
            to={enlarged(points[edges[edge][1]])}
            color="black"
            {...lookOf?.(edge)}
          />
        ))}
        {seenOf(points).map(([cx, cy], k) => (
          <circle key={k} class="dot" cx={cx} cy={cy} r={7} />
        ))}
        {isPoint && <circle class="subject" cx={from[0]} cy={from[1]} r={12} />}
      </svg>
    </div>
  );
}
