// Checks on values that came from outside.
import { InputError } from './errors';
import type { Edge } from './geometry/basics';
import { type VertexNames, edgeName } from './vertex-names';

/** A short, one-line quotation of any value, for error messages. */
export function quote(value: unknown): string {
  const brief = (item: unknown): string =>
    typeof item === 'string'
      ? JSON.stringify(item.slice(0, 40))
      : Array.isArray(item)
        ? '[…]'
        : typeof item === 'object' && item !== null
          ? '{…}'
          : String(item);
  if (!Array.isArray(value)) return brief(value);
  return `[${value.slice(0, 4).map(brief).join(',')}${value.length > 4 ? ',…' : ''}]`;
}

/** Runs `read`, and puts `place` before any complaint. */
export function at<T>(place: string | (() => string), read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${typeof place === 'string' ? place : place()}: ${error.message}`);
  }
}

export function readVertex(value: unknown, pointCount: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < pointCount) return value;
  throw new InputError(`there is no point ${quote(value)}; the points are numbered 0 to ${pointCount - 1}`);
}

export function readEdge(value: unknown, pointCount: number, names?: VertexNames): Edge {
  if (!Array.isArray(value) || value.length !== 2)
    throw new InputError(`expected two point numbers [u,v], not ${quote(value)}`);
  const u = readVertex(value[0], pointCount);
  const v = readVertex(value[1], pointCount);
  if (u === v) throw new InputError(`${edgeName([u, v], names)} joins a point to itself`);
  return [u, v];
}

export function readCoordinate(value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new InputError(`the coordinate ${quote(value)} is not a finite number`);
}
