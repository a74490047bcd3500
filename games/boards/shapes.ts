import { InputError } from '../errors';
import type { Board } from '../geometry/basics';
import { delaunayEdges } from '../geometry/delaunay';
import { LIMITS, refuseBeyond } from '../limits';
import type { Random } from '../random';
import { quote } from '../reading';
import type { Shape } from '../rules';
import { fan, grownTriangulation, zigzag } from './convex';
import { wheel } from './rings';
import { scatteredPoints } from './scattered';

interface ShapeFacts {
  label: string;
  convex: boolean;
  triangulate(pointCount: number, random: Random): Board;
}

const anyConvex: ShapeFacts = {
  label: 'Convex',
  convex: true,
  triangulate: (count, random) => grownTriangulation(count, false, random),
};

export const SHAPES: Record<Shape, ShapeFacts> = {
  convex: anyConvex,
  random: anyConvex,
  fan: { label: 'Fan', convex: true, triangulate: fan },
  zigzag: { label: 'Zigzag', convex: true, triangulate: zigzag },
  'simple-branching': {
    label: 'Branching',
    convex: true,
    triangulate: (count, random) => grownTriangulation(count, true, random),
  },
  wheel: { label: 'Wheel', convex: false, triangulate: wheel },
  scattered: {
    label: 'Scattered',
    convex: false,
    triangulate(count, random) {
      const points = scatteredPoints(count, random);
      return { points, edges: delaunayEdges(points) };
    },
  },
};

export function readShape(name: string): Shape {
  if (Object.hasOwn(SHAPES, name)) return name as Shape;
  throw new InputError(`there is no shape ${quote(name)}; the shapes are ${Object.keys(SHAPES).join(', ')}`);
}

export function checkSize(shape: Shape, pointCount: number): void {
  const { convex } = SHAPES[shape];
  const least = convex ? 3 : 4;
  if (!Number.isInteger(pointCount) || pointCount < least)
    throw new InputError(`a ${shape} board needs a whole number of points, at least ${least}`);
  refuseBeyond(pointCount, convex ? LIMITS.convexPoints : LIMITS.points, `points on a ${shape} board`);
}

export function triangulatedBoard(shape: Shape, pointCount: number, random: Random): Board {
  checkSize(shape, pointCount);
  return SHAPES[shape].triangulate(pointCount, random);
}
