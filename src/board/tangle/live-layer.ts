// Everything that changes from frame to frame, painted over the still picture.
import { sidesOf } from '../../../ai/planarity/sides';
import { type Point, between, distance } from '../../../games/geometry/basics';
import { vertexLabel } from '../../../games/vertex-names';
import { placeLabels } from '../label-places';
import { crossingOf, meetingOf } from '../projection';
import { toScreen } from '../camera';
import { dotRadius } from './framing';
import { type Pen, LABEL_SIZE } from './pen';
import type { Stage } from './stage';

// Past these, a sample stands in for the rest, so that a huge selection still moves smoothly.
const MAX_LINES = 500;
const MAX_NAMED = 60;
const MAX_DOTS = 1200;
const MAX_MARKED_CROSSINGS = 60;

function sample<T>(items: readonly T[], most: number): readonly T[] {
  const stride = Math.ceil(items.length / most);
  return stride > 1 ? items.filter((_, index) => index % stride === 0) : items;
}

export function paintLive(
  pen: Pen,
  stage: Stage,
  paintedAsCrossed: Uint8Array | undefined,
  missing: ReadonlySet<number>,
): void {
  const { camera, palette, weights, points, edges, tally, incident, selection, focus, advice } = stage;
  const at = (v: number): Point => toScreen(camera, points[v]);
  const radius = (v: number): number => dotRadius(v, points.length, at, weights.dot);
  const drawEdge = (edge: number): void => pen.line(at(edges[edge][0]), at(edges[edge][1]));
  pen.reset(camera);

  // The still picture lacks the moving edges, and is out of date where an edge became crossed or clear.
  const redrawn = new Set([...missing].flatMap((v) => incident[v]));
  if (paintedAsCrossed && tally.isSettled)
    for (let edge = 0; edge < edges.length; edge++)
      if (paintedAsCrossed[edge] !== Number(tally.perEdge[edge] > 0)) redrawn.add(edge);
  const lines = sample([...redrawn], MAX_LINES);
  for (const isCrossed of [true, false]) {
    pen.use(isCrossed ? palette.red : palette.ink, weights.line * (weights.line <= 1 ? 1 : 1.25));
    for (const edge of lines) if ((tally.isSettled && tally.perEdge[edge] > 0) === isCrossed) drawEdge(edge);
  }
  const dots = new Set([...missing, ...lines.flatMap((edge) => edges[edge])]);

  const lit = focus < 0 ? [] : sample(incident[focus], MAX_LINES);
  pen.use(palette['gold-wash'], weights.line + 7);
  lit.forEach(drawEdge);
  for (const edge of lit) {
    pen.use(tally.perEdge[edge] > 0 ? palette.red : palette.ink, weights.line + 1);
    drawEdge(edge);
  }
  pen.use(palette.blue, weights.line + 3);
  for (const [u, v] of advice.obstruction?.edges ?? []) pen.line(at(u), at(v));

  if (tally.isSettled && tally.total <= MAX_MARKED_CROSSINGS) {
    pen.use(palette.red, 1.5);
    for (let edge = 0; edge < edges.length; edge++)
      for (const other of tally.perEdge[edge] > 0 ? tally.crossersOf(edge) : [])
        if (other > edge)
          pen.disc(
            meetingOf(at(edges[edge][0]), at(edges[edge][1]), at(edges[other][0]), at(edges[other][1])),
            4,
            palette.paper,
          );
  }

  pen.use(palette.paper, weights.rim);
  for (const v of sample([...dots], MAX_DOTS)) pen.disc(at(v), radius(v), palette.ink);
  pen.use(palette.blue, 2.5);
  for (const v of sample([...selection], MAX_DOTS)) pen.disc(at(v), radius(v) + 1, palette.paper);
  for (const v of advice.obstruction?.corners ?? []) pen.disc(at(v), weights.dot + 4, palette.blue);
  // One side of a K3,3 is hollow.
  const [, hollow = []] = (advice.obstruction && sidesOf(advice.obstruction)) ?? [];
  for (const v of hollow) pen.disc(at(v), 0.55 * (weights.dot + 4), palette.paper);
  pen.use(palette.ink, 1.5);
  for (const edge of lit) pen.disc(at(edges[edge][0] + edges[edge][1] - focus), weights.dot + 1.5, palette.gold);
  if (focus >= 0) {
    pen.disc(at(focus), weights.dot + 1.5, selection.has(focus) ? palette.blue : palette.ink);
    pen.use(palette.gold, 3);
    pen.disc(at(focus), weights.dot + 6);
  }
  paintGuides(pen, stage, at);
  if (advice.names) paintNames(pen, stage);
}

/** In a crowded view, only the dot in hand and those that advice speaks of are named. */
function paintNames(pen: Pen, { pixels, camera, palette, weights, edges, incident, focus, advice }: Stage): void {
  const labels = placeLabels({
    points: pixels,
    view: camera,
    offset: weights.dot + 13,
    fontSize: LABEL_SIZE,
    most: MAX_NAMED,
    isOptional: true,
    pressing: [...(focus < 0 ? [] : [focus]), ...(advice.obstruction?.corners ?? [])],
    neighboursOf: (v) => incident[v].map((edge) => edges[edge][0] + edges[edge][1] - v),
    textOf: (v) => vertexLabel(v, advice.names),
  });
  pen.use(palette.paper, 4);
  for (const { at, text } of labels) pen.label(at, text, palette.ink);
}

function paintGuides(pen: Pen, stage: Stage, at: (v: number) => Point): void {
  const { camera, palette, weights, advice, outline, spotlight, handles } = stage;
  for (const { corners, role, isCrossing } of sample(advice.highlights ?? [], MAX_LINES)) {
    const [first, second] = corners.map(at);
    if (corners.length === 2) pen.use(palette['gold-wash'], weights.line + 9);
    else pen.use(palette.gold, 2.5, role === 'gain' ? [] : [6, 4]);
    if (isCrossing) {
      const spot = crossingOf([0, 1, 2, 3], corners.map(at));
      if (spot) pen.disc(spot, 10);
    } else if (corners.length === 1) pen.disc(first, weights.dot + 11);
    else if (corners.length === 2) pen.line(first, second);
    else pen.polygon(corners.map(at), palette['gold-wash']);
  }
  for (const [v, x, y] of sample(advice.hint ?? [], 60)) {
    const [from, to] = [at(v), toScreen(camera, [x, y])];
    const tip = between(to, from, Math.min(1, (weights.dot + 2) / distance(from, to)));
    pen.use(palette.paper, 7);
    pen.line(from, tip);
    pen.use(palette.gold, 3, [8, 4]);
    pen.line(from, tip);
    pen.use(palette.gold, 3);
    pen.disc(from, weights.dot + 4);
    pen.disc(to, weights.dot + 2, palette['gold-wash']);
  }
  if (spotlight) {
    pen.use(palette.gold, 3);
    pen.disc(toScreen(camera, spotlight), 22, palette['gold-wash']);
  }
  pen.use(palette.blue, 1.5, [5, 4]);
  if (outline.length > 1) pen.polygon(outline.map((corner) => toScreen(camera, corner)));
  if (!handles) return;
  pen.polygon(handles.outline);
  pen.line(handles.turn, between(handles.outline[0], handles.outline[1], 0.5));
  pen.use(palette.paper, 2);
  pen.disc(handles.turn, 9, palette.blue);
  const [x, y] = handles.resize;
  pen.polygon(
    [
      [x - 8, y - 8],
      [x + 8, y - 8],
      [x + 8, y + 8],
      [x - 8, y + 8],
    ],
    palette.blue,
  );
}
