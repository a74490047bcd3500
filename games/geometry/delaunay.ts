import Delaunator from 'delaunator';
import { type Edge, type Point, sortedEdge } from './basics';

export function delaunayEdges(points: readonly Point[]): Edge[] {
  const { triangles, halfedges } = new Delaunator(Float64Array.from(points.flat()));
  const edges: Edge[] = [];
  for (let half = 0; half < triangles.length; half++)
    if (half > halfedges[half])
      edges.push(sortedEdge(triangles[half], triangles[half % 3 === 2 ? half - 2 : half + 1]));
  return edges;
}
