// A straight-line drawing with no crossing, for any planar graph.
import type { Box, Edge, Point } from '../../games/geometry/basics';
import { emptyLists, filled, filledReals } from '../../games/lists';
import { components } from '../graph';
import { embed } from './embed';
import { smoothed } from './smooth';
import { type Disc, type Drawing, isPlaneDrawing, triangulatedDisc } from './disc';
import { schnyderDrawing } from './schnyder';
import { tutteDrawing } from './tutte';

/** About the length of an edge. */
const SPACING = 1000;

/**
 * Null if the graph is not planar. Components stand side by side in rows, the largest first. A hurried drawing is the
 * plain grid one.
 */
export function drawPlanar(count: number, edges: readonly Edge[], isHurried = false): Point[] | null {
  const rotations = embed(count, edges);
  if (!rotations) return null;
  const parts = components(rotations).sort((a, b) => b.length - a.length);
  let area = 0;
  for (const part of parts) area += cellFor(part) ** 2;
  const rowWidth = 1.2 * Math.sqrt(area);
  const points = new Array<Point>(count);
  const names = filled(count, 0);
  let x = 0,
    top = 0,
    rowHeight = 0;
  for (const part of parts) {
    const cell = cellFor(part);
    if (x > 0 && x + cell > rowWidth) {
      top -= rowHeight;
      x = rowHeight = 0;
    }
    rowHeight ||= cell;
    const middle: Point = [x + cell / 2, top - rowHeight / 2];
    if (part.length < 3)
      for (let k = 0; k < part.length; k++)
        points[part[k]] = [middle[0] + SPACING * (k - (part.length - 1) / 2), middle[1]];
    else {
      const { xs, ys } = drawConnected(rotationsWithin(part, rotations, names), middle, cell - SPACING, isHurried);
      for (let k = 0; k < part.length; k++) points[part[k]] = [xs[k], ys[k]];
    }
    x += cell;
  }
  return points;
}

const cellFor = (part: readonly number[]): number => Math.round(1.5 * SPACING * Math.sqrt(part.length));

/** With the component's vertices numbered by their places in it. `names` is room for those numbers. */
function rotationsWithin(part: readonly number[], rotations: readonly number[][], names: number[]): number[][] {
  for (let k = 0; k < part.length; k++) names[part[k]] = k;
  const within = emptyLists(part.length);
  for (let k = 0; k < part.length; k++) for (const w of rotations[part[k]]) within[k].push(names[w]);
  return within;
}

function drawConnected(rotations: number[][], middle: Point, size: number, isHurried: boolean): Drawing {
  const disc = triangulatedDisc(rotations);
  for (const drawing of drawingsOf(disc, isHurried))
    for (const isRounded of [true, false]) {
      const candidate = placed(drawing, boxOf(drawing, disc.realCount), middle, size, isRounded);
      if (isPlaneDrawing(disc, candidate)) return candidate;
    }
  throw new Error('the grid drawing is folded');
}

/** Moved and scaled, so that the box has this middle and this longer side. */
function placed({ xs, ys }: Drawing, box: Box, middle: Point, size: number, isRounded: boolean): Drawing {
  const scale = size / Math.max(box.maxX - box.minX, box.maxY - box.minY);
  const moved = { xs: filledReals(xs.length, 0), ys: filledReals(xs.length, 0) };
  for (let v = 0; v < xs.length; v++) {
    const x = middle[0] + (xs[v] - (box.minX + box.maxX) / 2) * scale;
    const y = middle[1] + (ys[v] - (box.minY + box.maxY) / 2) * scale;
    moved.xs[v] = isRounded ? Math.round(x) : x;
    moved.ys[v] = isRounded ? Math.round(y) : y;
  }
  return moved;
}

/** Around the first `count` vertices. */
function boxOf({ xs, ys }: Drawing, count: number): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let v = 0; v < count; v++) {
    box.minX = Math.min(box.minX, xs[v]);
    box.minY = Math.min(box.minY, ys[v]);
    box.maxX = Math.max(box.maxX, xs[v]);
    box.maxY = Math.max(box.maxY, ys[v]);
  }
  return box;
}

/**
 * From the best looking to the most reliable. Tutte's drawing crushes deeply nested graphs, and Schnyder's grid does
 * not.
 */
function* drawingsOf(disc: Disc, isHurried: boolean): Generator<Drawing> {
  if (isHurried) return yield schnyderDrawing(disc);
  const tutte = tutteDrawing(disc);
  const smoothTutte = isPlaneDrawing(disc, tutte) ? smoothed(disc, tutte) : null;
  if (smoothTutte && clearance(disc, smoothTutte) > 0.1 / disc.count) yield smoothTutte;
  const grid = schnyderDrawing(disc);
  const smoothGrid = smoothed(disc, grid);
  if (smoothTutte && clearance(disc, smoothTutte) > clearance(disc, smoothGrid)) yield smoothTutte;
  yield smoothGrid;
  yield grid;
}

/** The least height of a triangle, as a share of the drawing's width. */
function clearance({ count, triangles }: Disc, drawing: Drawing): number {
  const { xs, ys } = drawing;
  let least = Infinity;
  for (let k = 0; k < triangles.length; k += 3) {
    const ax = xs[triangles[k + 1]] - xs[triangles[k]],
      ay = ys[triangles[k + 1]] - ys[triangles[k]],
      bx = xs[triangles[k + 2]] - xs[triangles[k]],
      by = ys[triangles[k + 2]] - ys[triangles[k]];
    const longest = Math.max(ax * ax + ay * ay, bx * bx + by * by, (ax - bx) * (ax - bx) + (ay - by) * (ay - by));
    least = Math.min(least, (ax * by - ay * bx) / Math.sqrt(longest));
  }
  const { minX, maxX } = boxOf(drawing, count);
  return least / (maxX - minX);
}
