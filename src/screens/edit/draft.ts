// The editor's board, and what can be done to it. Each change gives a new board, or an InputError with the reason.
import { InputError } from '../../../games/errors';
import { type Edge, type Point, sameEdge, samePoint } from '../../../games/geometry/basics';
import { triangulate } from '../../../games/geometry/delaunay';
import { buildMesh, canFlip, flip, isInner } from '../../../games/geometry/mesh';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { at } from '../../../games/reading';
import type { Setup } from '../../../games/rules';

export type Draft = Pick<Setup, 'points' | 'edges' | 'names'>;

export const EMPTY: Draft = { points: [], edges: [] };

function checkFree({ points }: Draft, place: Point, except = -1): void {
  if (points.some((point, v) => v !== except && samePoint(point, place)))
    throw new InputError('there is already a point at that very place');
}

export function addPoint(draft: Draft, place: Point): Draft {
  refuseBeyond(draft.points.length + 1, LIMITS.points, 'points');
  checkFree(draft, place);
  return { ...draft, points: [...draft.points, place], names: draft.names && [...draft.names, ''] };
}

export function movePoint(draft: Draft, v: number, place: Point): Draft {
  checkFree(draft, place, v);
  return { ...draft, points: draft.points.with(v, place) };
}

export const deletePoint = ({ points, edges, names }: Draft, v: number): Draft => ({
  points: points.toSpliced(v, 1),
  edges: edges.filter((edge) => !edge.includes(v)).map(([a, b]) => [a - Number(a > v), b - Number(b > v)]),
  names: names?.toSpliced(v, 1),
});

export function toggleEdge(draft: Draft, pair: Edge): Draft {
  const others = draft.edges.filter((edge) => !sameEdge(edge, pair));
  return { ...draft, edges: others.length < draft.edges.length ? others : [...others, pair] };
}

export const triangulated = (draft: Draft): Draft => ({ ...draft, edges: triangulate(draft.points) });

export function flipEdge(draft: Draft, edge: number): Draft {
  const mesh = at('only a triangulation has flips', () => buildMesh(draft));
  if (!canFlip(mesh, edge))
    throw new InputError(
      isInner(mesh, edge) ? 'that edge’s quadrilateral is not convex' : 'a border edge cannot be flipped',
    );
  flip(mesh, edge);
  return { ...draft, edges: mesh.edges };
}
