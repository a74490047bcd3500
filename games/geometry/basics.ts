import { emptyLists, range } from '../lists';

import type { VertexNames } from '../vertex-names';

export type Point = readonly [x: number, y: number];
export type Edge = readonly [u: number, v: number];

/** Points with straight edges between them. The y axis points up. */
export interface Board {
  points: readonly Point[];
  edges: readonly Edge[];
  names?: VertexNames;
}

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** One number for both directions of an edge. */
export const edgeKey = (u: number, v: number): number => (u < v ? u * 2 ** 20 + v : v * 2 ** 20 + u);

export const sortedEdge = (u: number, v: number): Edge => (u < v ? [u, v] : [v, u]);

export const sameEdge = (a: Edge, b: Edge): boolean => edgeKey(a[0], a[1]) === edgeKey(b[0], b[1]);

export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

/** Rounded, so for looks and picking only: the rules use the exact predicates. */
export function distanceToSegment(p: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((a[0] + dx * share - p[0]) ** 2 + (a[1] + dy * share - p[1]) ** 2);
}

export function boxAround(points: readonly Point[]): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let v = 0; v < points.length; v++) {
    const x = points[v][0];
    const y = points[v][1];
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

export function neighbourLists(vertexCount: number, edges: readonly Edge[]): number[][] {
  const lists = emptyLists(vertexCount);
  for (const edge of edges) {
    lists[edge[0]].push(edge[1]);
    lists[edge[1]].push(edge[0]);
  }
  return lists;
}

/** For each vertex, the indices of its edges. */
export function incidenceLists(vertexCount: number, edges: readonly Edge[]): number[][] {
  const lists = emptyLists(vertexCount);
  for (let edge = 0; edge < edges.length; edge++) {
    lists[edges[edge][0]].push(edge);
    lists[edges[edge][1]].push(edge);
  }
  return lists;
}

/** Drops the digits finer than `grain`, so that records stay short. */
export function tidy(point: Point, grain: number): Point {
  const digits = Math.max(0, Math.ceil(-Math.log10(grain)));
  return digits > 20 ? point : [rounded(point[0], digits), rounded(point[1], digits)];
}

const POWERS_OF_TEN = range(21).map((digits) => Number(`1e${digits}`));

/** As `toFixed` rounds. That is slow, and needed only where the product's own rounding could tip the result. */
function rounded(value: number, digits: number): number {
  const scaled = value * POWERS_OF_TEN[digits];
  const whole = Math.round(scaled);
  const isClear = Math.abs(scaled) < 1e12 && Math.abs(scaled - whole) < 0.499;
  return (isClear ? whole / POWERS_OF_TEN[digits] : Number(value.toFixed(digits))) + 0;
}

export const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

export const isFinitePoint = (point: Point): boolean => Number.isFinite(point[0]) && Number.isFinite(point[1]);
