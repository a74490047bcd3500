// Exact tests on points of any finite coordinates. No epsilon decides anything here.
import { orient2d } from 'robust-predicates';
import type { Point } from './basics';

/** 1 when a, b, c turn left (y up), −1 when they turn right, 0 when they are collinear. */
export function turnAt(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  // Shewchuk's rounding bound, plus a floor that covers underflow. Overflow fails both tests.
  const errorBound = 3.4e-16 * (Math.abs(left) + Math.abs(right)) + 1e-290;
  if (left - right > errorBound) return 1;
  if (right - left > errorBound) return -1;
  return exactTurn(ax, ay, bx, by, cx, cy);
}

export const turn = (a: Point, b: Point, c: Point): number => turnAt(a[0], a[1], b[0], b[1], c[0], c[1]);

// robust-predicates is exact only while its products neither overflow nor underflow.
const isInSafeRange = (value: number): boolean => value === 0 || (Math.abs(value) > 1e-100 && Math.abs(value) < 1e100);

function exactTurn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if (
    isInSafeRange(ax) &&
    isInSafeRange(ay) &&
    isInSafeRange(bx) &&
    isInSafeRange(by) &&
    isInSafeRange(cx) &&
    isInSafeRange(cy)
  )
    return Math.sign(-orient2d(ax, ay, bx, by, cx, cy)) || 0;
  const [x, y] = [asInteger(ax), asInteger(ay)];
  const area = (asInteger(bx) - x) * (asInteger(cy) - y) - (asInteger(by) - y) * (asInteger(cx) - x);
  return area > 0n ? 1 : area < 0n ? -1 : 0;
}

const bits = new DataView(new ArrayBuffer(8));

/** The value times 2^1074, which is a whole number for every finite double. */
function asInteger(value: number): bigint {
  bits.setFloat64(0, Math.abs(value));
  const raw = bits.getBigUint64(0);
  const [exponent, fraction] = [raw >> 52n, BigInt.asUintN(52, raw)];
  const size = exponent === 0n ? fraction : (fraction | (1n << 52n)) << (exponent - 1n);
  return value < 0 ? -size : size;
}

const inBox = (p: Point, a: Point, b: Point): boolean =>
  p[0] >= Math.min(a[0], b[0]) &&
  p[0] <= Math.max(a[0], b[0]) &&
  p[1] >= Math.min(a[1], b[1]) &&
  p[1] <= Math.max(a[1], b[1]);

/** Ends included. */
export const onSegment = (p: Point, a: Point, b: Point): boolean => inBox(p, a, b) && turn(a, b, p) === 0;

/** Whether ab and cd meet in one point inside both. */
export const properlyCross = (a: Point, b: Point, c: Point, d: Point): boolean =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/** Borders excluded. */
export function insideTriangle(p: Point, a: Point, b: Point, c: Point): boolean {
  const side = turn(a, b, p);
  return side !== 0 && turn(b, c, p) === side && turn(c, a, p) === side;
}

/** Orders points counter-clockwise around `centre`, starting due east. */
export function compareAround(centre: Point, a: Point, b: Point): number {
  const lowerA = a[1] < centre[1] || (a[1] === centre[1] && a[0] < centre[0]);
  const lowerB = b[1] < centre[1] || (b[1] === centre[1] && b[0] < centre[0]);
  return lowerA === lowerB ? -turn(centre, a, b) : lowerA ? 1 : -1;
}
