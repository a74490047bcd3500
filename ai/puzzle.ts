// The AI's choice of solver for each game of one player.
import { type Random, seededRandom } from '../games/random';
import type { Position, Rules } from '../games/rules';
import type { MeshPosition } from '../games/triangulated';
import type { Analysis, AnalysisOptions, PuzzleAnalysis } from './analysis';
import { Budget } from './budget';
import { analyzePlanarity } from './planarity/analyze';
import { judgePuzzleMoves } from './puzzle-moves';
import { analyzeAllGreen, analyzeGreenWins } from './solitaire/analyze';
import { analyzeTangle } from './untangle/analyze';

type PuzzleSolver = (position: Position, budget: Budget, random: Random) => PuzzleAnalysis;

const PUZZLE_SOLVERS: Partial<Record<string, PuzzleSolver>> = {
  'all-green': (position, budget) => analyzeAllGreen(position as MeshPosition, budget),
  'green-wins': (position, budget) => analyzeGreenWins(position as MeshPosition, budget),
  planarity: (position, budget, random) => analyzePlanarity(position, random, budget),
};

/** Where any two points make a move, the moves are not listed for a board of more than `mostListedPoints`. */
export function analyzePuzzle(
  rules: Rules,
  position: Position,
  options: AnalysisOptions,
  mostListedPoints = Infinity,
): Analysis {
  const [budget, random] = [new Budget(options.timeMs), seededRandom(options.seed ?? 0)];
  const tangle = (next: Position, share: Budget): PuzzleAnalysis => analyzeTangle(rules, next, share);
  const solver: PuzzleSolver | undefined =
    PUZZLE_SOLVERS[rules.id] ?? (rules.family === 'untangling' ? tangle : undefined);
  if (!solver) return { kind: 'solitaire', exact: false, limit: 'size', best: rules.legalMoves(position)[0] };
  const solve = (next: Position, share: Budget): PuzzleAnalysis => {
    const analysis = solver(next, share, random);
    // A solver that stops for any other cause says so itself.
    return analysis.exact ? analysis : { ...analysis, limit: analysis.limit ?? 'time' };
  };
  if (!options.moves || position.result) return solve(position, budget);
  if (rules.gesture === 'drag') return { ...solve(position, budget), unlisted: 'size' };
  if (rules.gesture !== 'pick' && position.points.length > mostListedPoints)
    return { ...solve(position, budget), exact: false, limit: 'size', unlisted: 'size' };
  return judgePuzzleMoves(rules, position, solve, budget, options.onProgress);
}
