// What a two-player board must pass to enter the library.
import { Budget, withinBudget } from '../../../ai/budget';
import { solverFor } from '../../../ai/duel/methods';
import type { OpenedBoard } from '../../../games/boards/disguise';
import { countWhere } from '../../../games/lists';
import type { Random } from '../../../games/random';
import type { Player, Position, Rules } from '../../../games/rules';
import type { MeshPosition } from '../../../games/triangulated';
import { type Playout, carefulGames, gainOf } from './careful';
import { quadClearance, triangleClearance } from './clearance';

/** Clearances are on a board 1000 across, which a small phone shows at about a third of a pixel to the unit. */
interface Standard {
  /** Of every three points. */
  points?: number;
  triangles?: number;
  quads?: number;
  /** The most draws, as a share of the careful games. */
  draws: number;
  games: number;
  /** Whether the careful games are the quicker way to turn a board down. */
  hasSlowSearch?: boolean;
  isSafeFor(side: Player, rules: Rules, position: Position): boolean;
}

const PROOF_WORK = 60_000_000;
const THREAT_WORK = 8_000_000;

/** A search to the end shows that the side wins, or with a `lead` of 0 that it draws at least. */
const isProven = (side: Player, rules: Rules, position: Position, lead = 1): boolean =>
  withinBudget(() => {
    const target = side === 'red' ? lead : 1 - lead;
    const bound = solverFor(rules, position)!.bound(position, target, new Budget(Infinity, PROOF_WORK));
    return bound >= target === (side === 'red');
  }) ?? false;

/** The side's estimates from 1 to `depth` moves ahead, where forced moves do not count. It stops at a proof. */
function estimatesFor(side: Player, rules: Rules, position: Position, depth: number): number[] {
  const [solver, budget] = [solverFor(rules, position)!, new Budget(Infinity, THREAT_WORK)];
  const values: number[] = [];
  withinBudget(() => {
    while (values.length < depth && (position.score || Math.abs(values.at(-1) ?? 0) < 1)) {
      const value = solver.estimate!(position, values.length + 1, -Infinity, Infinity, budget);
      values.push(side === 'red' ? value : -value);
    }
  });
  return values;
}

/** The side is proven to win, but not by a mere run of threats. */
function winsAfterQuietMove(side: Player, rules: Rules, position: Position): boolean {
  const values = estimatesFor(side, rules, position, 4);
  return values.length > 1 && values.at(-1) === 1;
}

export const STANDARDS: Record<string, Standard> = {
  complete: { points: 48, draws: 0.25, games: 20, isSafeFor: (...board) => isProven(...board, 0) },
  // No proof reaches this size. The side must not be behind as far as a search sees, and neither may be far ahead.
  'bichromatic-complete': {
    points: 19,
    draws: 0.39,
    games: 300,
    hasSlowSearch: true,
    isSafeFor(...board) {
      const value = estimatesFor(...board, 2).at(-1)!;
      return value > -0.5 && value < 1.5;
    },
  },
  'bichromatic-triangle': { points: 19, draws: 0.39, games: 300, hasSlowSearch: true, isSafeFor: winsAfterQuietMove },
  // An extra edge never hurts, so Red cannot lose a bare board: it could steal any strategy of Blue's.
  'bichromatic-coloring': {
    triangles: 65,
    draws: 0.31,
    games: 300,
    hasSlowSearch: true,
    isSafeFor: (side, rules, position) =>
      side === 'red' ? position.colors.every((color) => color === 'black') : winsAfterQuietMove(side, rules, position),
  },
  'four-cycle': { triangles: 120, draws: 0, games: 60, hasSlowSearch: true, isSafeFor: isProven },
  nimstring: { triangles: 120, draws: 0, games: 40, isSafeFor: isProven },
  flipping: { points: 25, triangles: 35, draws: 0, games: 60, isSafeFor: isProven },
  'flipping-triangle': { points: 28, triangles: 33, draws: 0.2, games: 80, isSafeFor: isProven },
  // Greedy play never loses for Red, so a draw is the most that Blue can be dealt.
  'bichromatic-flipping': {
    triangles: 40,
    quads: 22,
    draws: 0.25,
    games: 20,
    isSafeFor: (...board) => isProven(...board, 0),
  },
};

const MIN_LENGTH = 10.5;
/** How far Red's share of the decisive games may be from a half. */
const MAX_BIAS = 0.12;
const GAMES_A_ROUND = 20;

export function isGoodDuel(rules: Rules, board: OpenedBoard, random: Random, side: Player): boolean {
  const standard = STANDARDS[rules.id];
  const position = rules.start(board);
  const { mesh } = position as MeshPosition;
  if (standard.triangles && triangleClearance(mesh) < standard.triangles) return false;
  if (standard.quads && quadClearance(mesh) < standard.quads) return false;
  for (const move of board.moves) {
    rules.advance(position, move);
    if (position.result || position.claims.length > 0) return false;
  }
  // Every flip scores in the two-leg game. Elsewhere, an opening must leave Red no point or win for the taking.
  if (!rules.legs && rules.legalMoves(position).some((move) => gainOf(rules, position, move) > 0)) return false;
  const checks = [() => standard.isSafeFor(side, rules, position), () => playsWell(rules, position, standard, random)];
  return (standard.hasSlowSearch ? checks.toReversed() : checks).every((check) => check());
}

/** Stops early once the games so far miss the standard by more than chance explains. */
function playsWell(rules: Rules, position: Position, standard: Standard, random: Random): boolean {
  const playGame = carefulGames(rules, position, random);
  const playMatch = (): Playout => {
    const first = playGame();
    if (!rules.legs) return first;
    const second = playGame();
    return { value: first.value - second.value, length: first.length + second.length };
  };
  const played: Playout[] = [];
  while (played.length < standard.games) {
    for (let k = 0; k < GAMES_A_ROUND; k++) played.push(playMatch());
    const slack = 0.8 * Math.sqrt(1 / played.length - 1 / standard.games);
    const decisive = countWhere(played, ({ value }) => value !== 0);
    if (1 - decisive / played.length > standard.draws + slack) return false;
    // Two legs are even by symmetry.
    const bias = rules.legs ? 0 : countWhere(played, ({ value }) => value > 0) / decisive - 0.5;
    if (Math.abs(bias) > MAX_BIAS + slack) return false;
  }
  return played.reduce((sum, { length }) => sum + length, 0) >= MIN_LENGTH * played.length;
}
