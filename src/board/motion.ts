// Animation between any two scenes: vertices glide, an edge with new ends turns, and a new edge grows.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Point, between, distance, sameEdge, samePoint } from '../../games/geometry/basics';
import { prefersStillness } from '../ui/hooks';
import type { Scene } from './scene';

export const MOVE_MS = 380;

export const eased = (time: number): number => (time < 0.5 ? 2 * time * time : 1 - 2 * (1 - time) ** 2);

/** Calls `step` on every frame of a move's time, last with 1. Returns what stops it. */
export function animate(step: (share: number) => void): () => void {
  const began = performance.now();
  let request = requestAnimationFrame(function frame() {
    const share = eased(Math.min(1, (performance.now() - began) / MOVE_MS));
    if (share < 1) request = requestAnimationFrame(frame);
    step(share);
  });
  return () => cancelAnimationFrame(request);
}

/** The scene that is being left, and how far the change has come. A new `boardId` cuts with no animation. */
export function useMotion(scene: Scene, boardId: unknown): { from: Scene; progress: number } {
  const motion = useRef({ from: scene, to: scene, boardId, progress: 1 }).current;
  const [, setFrame] = useState(0);
  if (motion.to !== scene) {
    const cuts = motion.boardId !== boardId || prefersStillness();
    Object.assign(motion, { from: cuts ? scene : motion.to, to: scene, boardId, progress: cuts ? 1 : 0 });
  }
  useLayoutEffect(() => {
    if (motion.progress === 1) return;
    return animate((share) => {
      motion.progress = share;
      setFrame((frame) => frame + 1);
    });
  }, [scene, motion]);
  return motion;
}

/** Two vertices that trade places pass each other on arcs, and the ends of a turning edge follow its circle. */
function bulgeFor(from: Scene, to: Scene, v: number): number {
  const partner = from.points.findIndex((point, w) => w !== v && !samePoint(point, to.points[w]));
  if (partner < 0) return 0;
  if (samePoint(from.points[partner], to.points[v])) return 0.2;
  const [before, after] = [from, to].map(({ points }) => [
    points[v][0] - points[partner][0],
    points[v][1] - points[partner][1],
  ]);
  const isQuarterTurn =
    Math.abs(before[0] * after[0] + before[1] * after[1]) < 1e-9 * (before[0] ** 2 + before[1] ** 2);
  return isQuarterTurn ? -0.207 * Math.sign(before[0] * after[1] - before[1] * after[0]) : 0;
}

/** While vertices merge or part, the scene with more edges is the one to draw. */
export const sceneBetween = (from: Scene, to: Scene, progress: number): Scene =>
  to.isTangle && progress < 1 && from.edges.length > to.edges.length ? from : to;

/** The places that a change of scene touches: vertices that move, and the ends of edges that come, go or change. */
export function changedPoints(from: Scene, to: Scene): Point[] {
  const moved = to.points.filter((point, v) => !samePoint(point, from.points[v]));
  if (to.isTangle) return moved;
  const endsOnlyIn = (one: Scene, other: Scene): Point[] =>
    one.edges.flatMap((ends, edge) =>
      other.colors[edge] === one.colors[edge] && sameEdge(ends, other.edges[edge]) ? [] : ends.map((v) => to.points[v]),
    );
  return [...endsOnlyIn(from, to), ...endsOnlyIn(to, from)];
}

export function pointsBetween(from: Scene, to: Scene, progress: number): readonly Point[] {
  if (progress === 1) return to.points;
  return to.points.map((end, v) => {
    const start = from.points[v];
    const bulge = bulgeFor(from, to, v) * Math.sin(Math.PI * progress);
    const [x, y] = between(start, end, progress);
    return [x - bulge * (end[1] - start[1]), y + bulge * (end[0] - start[0])];
  });
}

export function segmentBetween(
  from: Scene,
  to: Scene,
  edge: number,
  pixels: readonly Point[],
  progress: number,
): [Point, Point] {
  const [a, b] = to.edges[edge].map((v) => pixels[v]);
  const old = from.edges.at(edge);
  if (to.isTangle) return [a, b];
  if (!old) return [a, between(a, b, progress)];
  if (progress === 1 || sameEdge(old, to.edges[edge])) return [a, b];
  const [c, d] = old.map((v) => pixels[v]);
  const isStraight = distance(c, a) + distance(d, b) <= distance(d, a) + distance(c, b);
  return [between(isStraight ? c : d, a, progress), between(isStraight ? d : c, b, progress)];
}
