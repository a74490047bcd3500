// The editor's board. By keyboard, the arrows steer a cursor and Enter presses it.
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { type Box, type Point, distance, tidy } from '../../../games/geometry/basics';
import { maxBy } from '../../../games/lists';
import { Stroke } from '../../board/Drawing';
import { Labels, shortName } from '../../board/Labels';
import { lineOf } from '../../board/projection';
import { cameraOn, toBoard, toScreen } from '../../board/camera';
import { nearestWithin } from '../../board/tangle/shapes';
import { ARROWS, targetAt } from '../../board/targets';
import { spotOf } from '../../board/use-picking';
import type { Size } from '../../ui/hooks';
import { type Draft, addPoint, deletePoint, flipEdge, movePoint, toggleEdge } from './draft';

export type Mode = 'points' | 'edges' | 'flip' | 'erase';

interface Props {
  draft: Draft;
  mode: Mode;
  frame: Box;
  size: Size;
  onChange(change: (draft: Draft) => Draft): void;
}

const REACH = 20;
const MOST_LABELS = 60;

export function Sketchpad({ draft, mode, frame, size, onChange }: Props): VNode {
  const camera = cameraOn(frame, size, 40);
  const [picked, setHeld] = useState(-1);
  // An undo may take the point away.
  const held = picked < draft.points.length ? picked : -1;
  const [cursor, setCursor] = useState<{ spot: Point; byKeyboard: boolean } | null>(null);
  const pressedAt = useRef<Point | null>(null);
  const resting = draft.points.map((point) => toScreen(camera, point));
  const pixels = mode === 'points' && held >= 0 && cursor ? resting.with(held, cursor.spot) : resting;
  const inView = ([x, y]: Point): Point => [
    Math.max(8, Math.min(size.width - 8, x)),
    Math.max(8, Math.min(size.height - 8, y)),
  ];
  const placeOf = (spot: Point): Point => tidy(toBoard(camera, spot), 1 / camera.zoom);

  /** A click, the end of a drag, or Enter. With nothing in hand, a point is picked up. */
  const act = (spot: Point): void => {
    const v = nearestWithin(resting, spot, REACH);
    const edge = targetAt(
      draft.edges.map(([a, b], id) => ({ id, from: resting[a], to: resting[b], isLegal: true })),
      spot,
      REACH,
    );
    setHeld(held < 0 && (mode === 'points' || mode === 'edges') ? v : -1);
    if (mode === 'points' && held >= 0) onChange((old) => movePoint(old, held, placeOf(spot)));
    else if (mode === 'points' && v < 0) onChange((old) => addPoint(old, placeOf(spot)));
    else if (mode === 'edges' && held >= 0 && v >= 0 && v !== held) onChange((old) => toggleEdge(old, [held, v]));
    else if (mode === 'erase' && v >= 0) onChange((old) => deletePoint(old, v));
    else if (mode === 'erase' && edge !== null) onChange((old) => toggleEdge(old, old.edges[edge]));
    else if (mode === 'flip' && edge !== null) onChange((old) => flipEdge(old, edge));
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    let spot = cursor?.spot ?? ([size.width / 2, size.height / 2] as Point);
    if (event.key in ARROWS) {
      const [axis, sign] = ARROWS[event.key];
      const ahead = resting.filter((point) => sign * (point[axis] - spot[axis]) > 0.5);
      const from = spot;
      if (!event.shiftKey) spot = inView([spot[0] + (axis ? 0 : 16 * sign), spot[1] + (axis ? 16 * sign : 0)]);
      else if (ahead.length > 0) spot = maxBy(ahead, (point) => -distance(point, from));
    } else if (event.key === 'Enter' || event.key === ' ') act(spot);
    else if (event.key === 'Escape') setHeld(-1);
    else return;
    event.preventDefault();
    setCursor({ spot, byKeyboard: true });
  };

  return (
    <svg
      {...size}
      class="surface sketch"
      style={{ '--scale': Math.max(0.35, Math.min(1.1, 9 / Math.sqrt(pixels.length + 1))) }}
      role="application"
      tabindex={0}
      aria-label="Drawing board. Arrow keys move the cursor, with Shift to the next point, and Enter presses it."
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        if (!event.isPrimary || event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        const spot = spotOf(event);
        pressedAt.current = held < 0 ? spot : null;
        setCursor({ spot, byKeyboard: false });
        act(spot);
      }}
      onPointerMove={(event) =>
        event.isPrimary && held >= 0 && setCursor({ spot: inView(spotOf(event)), byKeyboard: false })
      }
      onPointerUp={(event) => {
        if (!event.isPrimary || held < 0 || !pressedAt.current) return;
        if (distance(pressedAt.current, spotOf(event)) > 5) act(inView(spotOf(event)));
        else if (mode === 'points') setHeld(-1);
      }}
      onPointerCancel={() => setHeld(-1)}
    >
      <g class="drawing">
        {draft.edges.map(([u, v]) => (
          <Stroke key={`${u} ${v}`} from={pixels[u]} to={pixels[v]} color="black" />
        ))}
        {held >= 0 && mode === 'edges' && cursor && <line class="loose-end" {...lineOf(pixels[held], cursor.spot)} />}
        {pixels.map(([x, y], v) => (
          <circle key={v} class="point" cx={x} cy={y} />
        ))}
        {pixels[held] && <circle class="ring anchor" cx={pixels[held][0]} cy={pixels[held][1]} />}
        {cursor?.byKeyboard && <circle class="ring aim" cx={cursor.spot[0]} cy={cursor.spot[1]} />}
      </g>
      {pixels.length <= MOST_LABELS && (
        <Labels
          viewWidth={size.width}
          points={pixels}
          edges={draft.edges}
          offset={18}
          isTangle={false}
          textOf={(v) => shortName(draft.names?.[v]) || String(v)}
        />
      )}
    </svg>
  );
}
