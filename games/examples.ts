// Tiny boards for the illustrated rules.
import type { Board, Edge, Point } from './geometry/basics';

/** Reads "01 12" as the edges 0–1 and 1–2. */
export const pairs = (text: string): Edge[] => text.split(' ').map(([u, v]) => [Number(u), Number(v)]);

const pentagon: Point[] = [
  [50, 92],
  [2, 57],
  [20, 0],
  [80, 0],
  [98, 57],
];
const hexagon: Point[] = [
  [25, 87],
  [0, 43],
  [25, 0],
  [75, 0],
  [100, 43],
  [75, 87],
];

export const fivePoints: Board = { points: pentagon, edges: [] };
export const sixPoints: Board = { points: hexagon, edges: [] };
export const pentagonFan: Board = { points: pentagon, edges: pairs('01 12 23 34 04 02 03') };
export const hexagonWith = (diagonals: string): Board => ({
  points: hexagon,
  edges: pairs(`01 12 23 34 45 05 ${diagonals}`),
});
export const twistedPentagon: Board = {
  points: [0, 1, 3, 2, 4].map((v) => pentagon[v]),
  edges: pairs('01 12 23 34 04 14'),
};
export const fiveSpokes: Board = { points: [...pentagon, [50, 41]], edges: pairs('01 12 23 34 04 05 15 25 35 45') };
