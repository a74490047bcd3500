// Weighs the moves of one position: proven bounds where the solver gets that far, and guesses elsewhere.
import { maxBy } from '../../games/lists';
import type { Random } from '../../games/random';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import { type Budget, withinBudget } from '../budget';
import { candidateMoves, isLarge } from './candidates';
import type { Solver } from '../solver';
import { tacticalValue } from './tactics';
import { type Bounds, openBounds, valueSoFar } from './values';

/** Bounds and guess are of the final value, for the player who makes the move. */
export interface Option extends Bounds {
  move: Move;
  /** −Infinity until the move has been looked at. */
  guess: number;
  winsAtOnce: boolean;
}

const GLANCE = 3000;
const DEEPEST_GUESS = 60;

export const isSettled = ({ low, high }: Bounds): boolean => low === high;

export class Deliberation {
  readonly options: Option[] = [];
  /** False when a huge board had more moves than there was time to list. */
  hasEveryMove = true;
  private ceiling: number;

  constructor(
    readonly rules: Rules,
    readonly position: Position,
    readonly solver: Solver | null,
    readonly random: Random,
    budget: Budget,
  ) {
    this.ceiling = openBounds(position).high;
    for (const move of candidateMoves(rules, position, random)) {
      this.options.push({ move, ...openBounds(position), guess: -Infinity, winsAtOnce: false });
      // A small board is always listed whole, however little time there is.
      if (!isLarge(position) || !budget.isTimeUp) continue;
      this.hasEveryMove = false;
      break;
    }
  }

  /** The position's value counts as reached only once a move that reaches it is known. */
  get bounds(): Bounds {
    const most = (end: keyof Bounds): number => maxBy(this.options, (option) => option[end])[end];
    return { low: most('low'), high: this.hasEveryMove ? Math.min(this.ceiling, most('high')) : this.ceiling };
  }

  /** Never gives up a proven result for a hope. */
  get favourite(): Option {
    const { low, high } = this.bounds;
    const secured = low === high ? low : low >= 0 ? Math.sign(low) : -Infinity;
    const safe = this.options.filter((option) => option.low >= secured);
    const hopeful = safe.filter((option) => option.high >= 0);
    return (
      safe.find(({ winsAtOnce }) => winsAtOnce) ??
      maxBy(hopeful.length > 0 ? hopeful : safe, (option) => Math.max(option.low, Math.min(option.high, option.guess)))
    );
  }

  capAt(ceiling: number): void {
    this.ceiling = Math.min(this.ceiling, ceiling);
    for (const option of this.options) option.high = Math.min(option.high, ceiling);
  }

  /** Finds the moves that end the game. */
  noteEndings(budget: Budget): void {
    const { toMove } = this.position;
    for (const option of this.options) {
      const next = this.after(option);
      if (next.result) {
        option.low = option.high = option.guess = valueSoFar(next, toMove);
        option.winsAtOnce = !next.score && next.result.verdict === toMove;
      }
      if (isLarge(this.position) && (option.winsAtOnce || budget.isTimeUp)) return;
    }
  }

  /** Gives every open move a moment, which settles the obvious ones and those that the table already holds. */
  glance(budget: Budget): void {
    const { rules, position, solver, random } = this;
    const inHand = valueSoFar(position, position.toMove);
    for (const option of this.options) {
      if (budget.isTimeUp) return;
      if (isSettled(option)) continue;
      if (solver) {
        withinBudget(() => this.settle(option, budget.share(1, this.workFor(GLANCE))));
        if (option.guess === -Infinity && !budget.isTimeUp) option.guess = inHand;
      } else withinBudget(() => (option.guess = inHand + tacticalValue(rules, position, option.move, random, budget)));
    }
  }

  /** Iterative deepening. Only the best move gets a true guess; the others get some value below it. */
  deepen(budget: Budget): void {
    if (!this.solver?.estimate) return;
    const lures = new Map<Option, number>();
    withinBudget(() => {
      for (let depth = 0; depth < DEEPEST_GUESS && !isSettled(this.bounds); depth++) {
        const ranked = this.options.toSorted((a, b) => b.guess - a.guess || 0);
        let best = -Infinity;
        for (const [rank, option] of ranked.entries()) {
          const trapBonus = lures.get(option) ?? lures.set(option, this.lureOf(option)).get(option)!;
          const guess = isSettled(option)
            ? option.low
            : trapBonus + this.estimate(option, depth, best - trapBonus, budget);
          option.guess = guess > best + 0.01 ? guess : Math.min(guess, best - 0.001);
          best = Math.max(best, option.guess);
          // Should time run out, no shallower guess may outrank a deeper one.
          if (rank === 0) for (const later of ranked.slice(1)) later.guess = Math.min(later.guess, best - 0.001);
        }
      }
    });
  }

  /** Proves the position's value, and finds a move that reaches it. */
  prove(budget: Budget): void {
    const { solver, position } = this;
    if (!solver) return;
    const inHand = valueSoFar(position, position.toMove);
    let aim = Math.round(this.favourite.guess);
    withinBudget(() => {
      for (let bounds = this.bounds; !isSettled(bounds); bounds = this.bounds) {
        const target = nextTarget(bounds, Number.isFinite(aim) ? aim : inHand);
        aim = inHand + solver.bound(position, target - inHand, budget);
        if (aim < target) this.capAt(aim);
        else this.findMoveReaching(aim, budget);
      }
    });
  }

  // The proof is in the table, so some move repeats it cheaply. Growing budgets keep a hard move from hiding that one.
  private findMoveReaching(target: number, budget: Budget): void {
    for (let work = GLANCE; ; work *= 4)
      for (const option of this.options) {
        if (option.low < target && option.high >= target)
          withinBudget(() => this.test(option, target, budget.share(1, this.workFor(work))));
        if (option.low >= target) return;
        if (budget.isTimeUp || work > 2 ** 50) budget.giveUp();
      }
  }

  /** Works on the wanted moves in rounds of growing effort, so that the easy answers come first. */
  settleAll(budget: Budget, wanted: (option: Option) => boolean = () => true, onSettled?: () => void): void {
    if (!this.solver) return;
    for (let work = GLANCE; work < 2 ** 50; work *= 4) {
      const open = this.options.filter((option) => !isSettled(option) && wanted(option));
      if (open.length === 0) return;
      for (const option of open) {
        if (budget.isTimeUp) return;
        withinBudget(() => this.settle(option, budget.share(1, this.workFor(work)), wanted));
        if (isSettled(option)) onSettled?.();
      }
    }
  }

  after({ move }: Option): Position {
    return play(this.rules, this.position, move);
  }

  private lureOf(option: Option): number {
    const next = this.position.score && this.after(option);
    return next && !next.result ? (this.solver!.trapBonus?.(next) ?? 0) : 0;
  }

  private workFor(search: number): number {
    return search + 60 * this.position.edges.length;
  }

  private settle(option: Option, budget: Budget, wanted?: (option: Option) => boolean): void {
    // Many moves are as good as the best, so start there. With no best known, start at the outcome.
    const aim = Number.isFinite(this.ceiling) ? this.ceiling : 0;
    while (!isSettled(option) && (wanted?.(option) ?? true)) this.test(option, nextTarget(option, aim), budget);
  }

  /** Tightens one of the option's bounds by asking whether it reaches `target`. */
  private test(option: Option, target: number, budget: Budget): void {
    const next = this.after(option);
    const inHand = valueSoFar(next, this.position.toMove);
    if (next.result) {
      option.low = option.high = inHand;
      return;
    }
    const value =
      next.toMove === this.position.toMove
        ? inHand + this.solver!.bound(next, target - inHand, budget)
        : inHand - this.solver!.bound(next, inHand - target + 1, budget);
    if (value >= target) option.low = value;
    else option.high = value;
  }

  private estimate(option: Option, depth: number, floor: number, budget: Budget): number {
    const next = this.after(option);
    const inHand = valueSoFar(next, this.position.toMove);
    const guess = next.result
      ? inHand
      : next.toMove === this.position.toMove
        ? inHand + this.solver!.estimate!(next, depth, floor - inHand, Infinity, budget)
        : inHand - this.solver!.estimate!(next, depth, -Infinity, inHand - floor, budget);
    if (!next.score && guess === -1) option.high = -1;
    if (!next.score && guess === 1 && floor < 1) option.low = 1;
    return guess;
  }
}

/** The question nearest to `aim` whose answer is not yet known. */
const nextTarget = ({ low, high }: Bounds, aim: number): number => Math.max(low + 1, Math.min(high, aim));
