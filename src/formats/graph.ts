import type { Edge } from '../../games/geometry/basics';

/** A graph with no coordinates. */
export interface Graph {
  count: number;
  edges: readonly Edge[];
}
