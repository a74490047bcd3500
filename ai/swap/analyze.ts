import { countCrossings } from '../../games/geometry/crossings';
import type { Position } from '../../games/rules';
import type { Analysis } from '../analysis';
import type { Clock } from '../clock';
import { solveSwap } from './solve';

export function analyzeSwap(position: Position, clock: Clock): Analysis {
  const crossings = countCrossings(position);
  if (crossings === 0) return { exact: true, crossings, solvable: true, fewest: 0, solution: [] };
  const { solvable, solution, isShortest } = solveSwap(position, clock);
  return {
    exact: isShortest || solvable === false,
    crossings,
    solvable,
    fewest: isShortest ? solution!.length : undefined,
    solution,
    best: solution?.[0] ?? position.edges[0],
  };
}
