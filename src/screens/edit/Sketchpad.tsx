// The editor's board. By keyboard, the arrows steer a cursor and Enter presses it.
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Box, type Point, boxAround, distance, tidy } from '../../../games/geometry/basics';
import { maxBy } from '../../../games/lists';
import { cameraOn, isInView, keptInView, toBoard, toScreen } from '../../board/camera';
import { RADII, Stroke } from '../../board/Drawing';
import { type Grip, SLOP } from '../../board/gestures';
import { Labels, shortName } from '../../board/Labels';
import { Loupe } from '../../board/Loupe';
import { lineOf } from '../../board/projection';
import { Reading } from '../../board/Reading';
import { nearestWithin } from '../../board/tangle/shapes';
import { ARROWS, targetAt } from '../../board/targets';
import { useGestures } from '../../board/use-gestures';
import { LONGEST_SLIDE } from '../../board/use-picking';
import { useViewport } from '../../board/use-viewport';
import { WholeBoard } from '../../board/WholeBoard';
import { wordsFor } from '../../board/words';
import type { Size } from '../../ui/hooks';
import { boardShortcut } from '../../ui/shortcuts';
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
const MAX_LABELS = 60;
const BORDER = 8;
const STEP_PIXELS = 16;

export function Sketchpad({ draft, mode, frame, size, onChange }: Props): VNode {
  const { minX, minY, maxX, maxY } = frame;
  const viewport = useViewport(
    (view) => cameraOn(boxAround([[minX, minY], [maxX, maxY], ...draft.points]), view, 40),
    size,
    frame,
    false,
  );
  const { camera } = viewport;
  const [picked, setHeld] = useState(-1);
  // An undo may take the point away.
  const held = picked < draft.points.length ? picked : -1;
  useLayoutEffect(() => setHeld(-1), [draft, mode]);
  const [cursor, setCursor] = useState<{ spot: Point; byKeyboard: boolean } | null>(null);
  const resting = draft.points.map((point) => toScreen(camera, point));
  const pixels = resting.map((spot, v) => (mode === 'points' && v === held && cursor ? cursor.spot : spot));

  /** The point at a spot, or the ends of the edge there, whichever the mode acts on. */
  const subjectAt = (spot: Point): { v: number; edge: number | null } => {
    const v = mode === 'flip' ? -1 : nearestWithin(resting, spot, REACH);
    if (v >= 0 || mode === 'points' || mode === 'edges') return { v, edge: null };
    const targets = draft.edges.map(([a, b], id) => ({ id, from: resting[a], to: resting[b], isLegal: true }));
    return { v, edge: targetAt(targets, spot, REACH) };
  };

  /** A tap, the end of a drag, or Enter. With nothing in hand, a point is picked up. */
  const act = (spot: Point, inHand: number): void => {
    const { v, edge } = subjectAt(spot);
    const place = tidy(toBoard(camera, spot), 1 / camera.zoom);
    setHeld(inHand < 0 && (mode === 'points' || mode === 'edges') ? v : -1);
    if (mode === 'points' && inHand >= 0) onChange((old) => movePoint(old, inHand, place));
    else if (mode === 'points' && v < 0) onChange((old) => addPoint(old, place));
    else if (mode === 'edges' && inHand >= 0 && v >= 0 && v !== inHand) onChange((old) => toggleEdge(old, [inHand, v]));
    else if (mode === 'erase' && v >= 0) onChange((old) => deletePoint(old, v));
    else if (mode === 'erase' && edge !== null) onChange((old) => toggleEdge(old, old.edges[edge]));
    else if (mode === 'flip' && edge !== null) onChange((old) => flipEdge(old, edge));
  };
  // A grip outlives the render that made it, and the view may change under it.
  const latestAct = useRef(act);
  latestAct.current = act;

  const gripAt = (start: Point): Grip => {
    const { v, edge } = subjectAt(start);
    const carries = held < 0 && v >= 0 && (mode === 'points' || mode === 'edges');
    let spot = start;
    const move = (to: Point): void => setCursor({ spot: (spot = keptInView(size, to, BORDER)), byKeyboard: false });
    return {
      press: () => move(start),
      lift: () => carries && setHeld(v),
      move,
      // A pointer moves a point only by dragging it.
      tap: () => (carries && mode === 'points') || latestAct.current(spot, held),
      drop: () => latestAct.current(spot, carries ? v : held),
      cancel: () => (carries || mode === 'points') && setHeld(-1),
      pansAfter: carries ? Infinity : v < 0 && edge === null ? 3 * SLOP : LONGEST_SLIDE,
    };
  };
  const { handlers, finger, isIdle } = useGestures({
    viewport,
    gripAt,
    onHover: (spot) => spot && held >= 0 && setCursor({ spot: keptInView(size, spot, BORDER), byKeyboard: false }),
    situation: [draft, mode],
    isOpen: true,
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = boardShortcut(event);
    if (!key || !isIdle()) return;
    const from = cursor?.spot ?? ([size.width / 2, size.height / 2] as Point);
    let spot = from;
    if (key in ARROWS) {
      const [axis, sign] = ARROWS[key];
      const ahead = resting.filter((point) => sign * (point[axis] - from[axis]) > 0.5);
      if (!event.shiftKey)
        spot = [from[0] + (axis ? 0 : STEP_PIXELS * sign), from[1] + (axis ? STEP_PIXELS * sign : 0)];
      else if (ahead.length > 0) spot = maxBy(ahead, (point) => -distance(point, from));
    } else if (key === 'Enter' || key === ' ') act(spot, held);
    else if (key === 'Escape') setHeld(-1);
    else if (!viewport.steerByKey(key, false, spot)) return;
    event.preventDefault();
    // At the border, the cursor pushes the view along.
    if (!isInView(size, spot, BORDER)) viewport.steer(spot, (spot = keptInView(size, spot, BORDER)));
    setCursor({ spot, byKeyboard: true });
  };

  const endsUnder = (spot: Point): Point[] | undefined => {
    const { v, edge } = mode === 'points' && held >= 0 ? { v: held, edge: null } : subjectAt(spot);
    return (v >= 0 ? [v, v] : draft.edges[edge ?? -1])?.map((end) => pixels[end]);
  };
  const words = useMemo(() => wordsFor({ ...draft, isTangle: false }, draft.names), [draft]);
  const reached = cursor?.byKeyboard ? nearestWithin(pixels, cursor.spot, REACH) : -1;
  const scale = Math.max(0.35, Math.min(1.1, (9 * viewport.magnification) / Math.sqrt(pixels.length + 1)));
  const ring = ([x, y]: Point, kind: string): VNode => (
    <circle class={`ring ${kind}`} cx={x} cy={y} r={RADII.aim * scale} />
  );
  return (
    <>
      <svg
        {...size}
        {...handlers}
        class="surface sketch"
        style={{ '--scale': scale }}
        role="application"
        tabindex={0}
        aria-label="Drawing board. Arrow keys move the cursor, with Shift to the next point, and Enter presses it."
        onKeyDown={onKeyDown}
        onBlur={() => setHeld(-1)}
      >
        <g class="drawing">
          {draft.edges.map(([u, v]) => (
            <Stroke key={`${u} ${v}`} from={pixels[u]} to={pixels[v]} color="black" />
          ))}
          {held >= 0 && mode === 'edges' && cursor && <line class="loose-end" {...lineOf(pixels[held], cursor.spot)} />}
          {pixels.map(([x, y], v) => (
            <circle key={v} class="point" cx={x} cy={y} r={RADII.point * scale} />
          ))}
          {held >= 0 && ring(pixels[held], 'anchor')}
          {cursor?.byKeyboard && ring(cursor.spot, 'aim')}
        </g>
        {pixels.length <= MAX_LABELS && (
          <Labels
            view={size}
            points={pixels}
            edges={draft.edges}
            offset={18}
            isTangle={false}
            textOf={(v) => shortName(draft.names?.[v]) || String(v)}
          />
        )}
      </svg>
      <WholeBoard viewport={viewport} />
      {finger && <Loupe finger={finger} view={size} subject={endsUnder(finger)} points={pixels} edges={draft.edges} />}
      <Reading words={words} spoken={reached < 0 ? '' : words.point(reached, reached === held ? 'held' : '')} />
    </>
  );
}
