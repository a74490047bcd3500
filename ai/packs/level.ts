// A challenge, and how it is graded.
import { countWhere, range } from '../../games/lists';
import { greenIn } from '../../games/progress';
import { seededRandom } from '../../games/random';
import { type GameRecord, makeRecord, replay } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import { analyze } from '..';
import { playRandomly } from '../deal/luck';

export interface Level {
  /** Its moves, if any, set the scene. */
  record: GameRecord;
  /** The fewest moves; in Green-Wins the most green edges; in a two-player position the number of winning moves. */
  par: number;
  /** How often random play solved it when it was graded. Being chosen for a low figure, it may understate. */
  luck: number;
  /** Reaches par. In a two-player position it is one winning move. */
  solution: Move[];
}

const GRADING_MS = 600_000;
// Levels and daily puzzles are chosen by this sample, so it must not change.
const GRADING_GAMES = 400;
const GRADING_SEED = 'luck';

/** Whether a finished game meets its level. Green-Wins asks for the most green, since a bare win comes by luck. */
export function isMet({ record, par }: Level, position: Position): boolean {
  const rules = rulesOf(record.game);
  if (rules.players === 2) return position.result?.verdict === replay(record).position.toMove;
  return position.result?.verdict === 'solved' && (rules.id !== 'green-wins' || greenIn(position) >= par);
}

/** Null unless the solver proves that the position can be won. */
export function gradeLevel(dealt: GameRecord): Level | null {
  const { rules, position, record } = replay(makeRecord(dealt.game, dealt, dealt.moves));
  const { exact, outcome, solvable, solution, maxGreen, moves, best } = analyze(rules, position, {
    timeMs: GRADING_MS,
    moves: rules.players === 2,
  });
  if (!exact || !(solvable || outcome === 'win')) return null;
  if (moves) {
    const par = countWhere(moves, (judged) => judged.outcome === 'win');
    // Against perfect play, a random game is won no more often than its first move is right.
    return { record, par, luck: Number((par / moves.length).toFixed(3)), solution: [best!] };
  }
  const route = rules.gesture === 'drag' ? planaritySolution(rules, position) : solution!;
  const level = { record, par: maxGreen ?? route.length, luck: 0, solution: route };
  return { ...level, luck: randomSolveRate(level, GRADING_GAMES, GRADING_SEED) };
}

/** The share of `games` random games that solve a puzzle. */
export function randomSolveRate(level: Level, games: number, seed: string): number {
  const [{ rules, position }, random] = [replay(level.record), seededRandom(seed)];
  return countWhere(range(games), () => isMet(level, playRandomly(rules, position, level.par, random))) / games;
}

/**
 * The fewest moves for Planarity is NP-hard, so its par is the shortest of a few runs of hints, each dot moved once.
 */
function planaritySolution(rules: Rules, start: Position): Move[] {
  const routes = range(start.points.length > 25 ? 1 : 5).map((seed) => {
    let position = start;
    for (let step = 0; !position.result; step++)
      position = play(rules, position, analyze(rules, position, { timeMs: GRADING_MS, seed: `${seed} ${step}` }).best!);
    const route: Move[] = [];
    for (let [v, replayed] = [0, start]; !replayed.result; v++) {
      if (position.points[v] === start.points[v]) continue;
      route.push([[v, ...position.points[v]]]);
      replayed = play(rules, replayed, route.at(-1)!);
    }
    return route;
  });
  return routes.sort((a, b) => a.length - b.length)[0];
}
