// Fail-soft alpha-beta with a transposition table: to a given depth for guesses, to the end for proofs.
import type { Position } from '../../games/rules';
import type { Budget } from '../budget';
import type { Solver } from '../solver';
import { type Engine, MoveStack, UNIT } from './engine';
import { Table } from './hash-table';

/** The depth of a search that guesses nothing. Table entries of this worth or more are proofs. */
const TO_THE_END = 128;
const DEEPEST = 400;
const UNBOUNDED = 32_767;
const NO_MOVE = 65_535;
const HISTORY_CAP = 1 << 20;

export class AlphaBetaSolver implements Solver {
  private readonly table = new Table();
  private readonly stack = new MoveStack();
  /** How much search each move has cut off, which breaks ties between equal ranks. */
  private readonly history: Float64Array;
  private nodes = 0;

  constructor(private readonly engine: Engine) {
    this.history = new Float64Array(engine.moveLimit);
  }

  bound(position: Position, target: number, budget: Budget): number {
    this.load(position, budget);
    if (this.engine.horizon > DEEPEST) budget.giveUp();
    return this.search(target * UNIT - 1, target * UNIT, TO_THE_END, 0, budget) / UNIT;
  }

  estimate(position: Position, depth: number, floor: number, ceiling: number, budget: Budget): number {
    this.load(position, budget);
    const inUnits = (value: number): number => Math.max(-UNBOUNDED, Math.min(UNBOUNDED, Math.round(value * UNIT)));
    return this.search(inUnits(floor), inUnits(ceiling), Math.min(depth, TO_THE_END - 1), 0, budget) / UNIT;
  }

  hasWinAtHand(position: Position): boolean {
    const { engine } = this;
    engine.load(position);
    engine.survey(new MoveStack());
    return !engine.hasScore && engine.low > 0;
  }

  lure(position: Position): number {
    const { engine } = this;
    if (!engine.lure) return 0;
    const stack = new MoveStack();
    engine.load(position);
    engine.survey(stack);
    return engine.lure(stack);
  }

  private load(position: Position, budget: Budget): void {
    budget.spend(20 * position.edges.length);
    this.engine.load(position);
    this.stack.size = 0;
  }

  private search(alpha: number, beta: number, depth: number, ply: number, budget: Budget): number {
    const { engine, table, stack } = this;
    let low = -UNBOUNDED;
    let high = UNBOUNDED;
    let hint = NO_MOVE;
    const slot = table.find(engine.key);
    const storedDepth = slot < 0 ? -1 : Math.min(table.worthAt(slot), TO_THE_END);
    if (slot >= 0) {
      hint = table.noteAt(slot);
      const storedLow = table.valueAt(slot) >> 16;
      const storedHigh = (table.valueAt(slot) << 16) >> 16;
      // No guess reaches a win or a loss, so those hold at any depth.
      if (storedDepth >= depth || (!engine.hasScore && (storedLow >= UNIT || storedHigh <= -UNIT))) {
        low = storedLow;
        high = storedHigh;
        if (low >= beta || low === high) return low;
        if (high <= alpha) return high;
      }
    }

    const first = stack.size;
    budget.spend(engine.survey(stack));
    const end = stack.size;
    const { isSharp } = engine;
    const sureLow = engine.low * UNIT;
    const sureHigh = engine.high * UNIT;
    stack.size = first;
    if (sureLow >= beta || sureLow === sureHigh) return sureLow;
    if (sureHigh <= alpha) return sureHigh;
    if ((depth <= 0 && !isSharp) || depth < -8 || ply > DEEPEST)
      return Math.max(sureLow, Math.min(sureHigh, engine.guess()));
    stack.size = end;

    const nodesBefore = this.nodes++;
    // A lone forced move costs no depth.
    const deeper = depth === TO_THE_END || end - first === 1 ? depth : depth - 1;
    let best = -Infinity;
    let bestMove = NO_MOVE;
    for (let index = first; index < end && best < beta && best < sureHigh; index++) {
      const move = this.nextMove(index, end, hint);
      const floor = Math.max(alpha, best);
      engine.make(move);
      const gain = engine.gain * UNIT;
      const { again } = engine;
      // Later moves are expected to be worse, which a null window shows more cheaply.
      let value = floor + 1;
      if (index > first && beta - floor > 1) value = this.after(gain, again, floor, floor + 1, deeper, ply, budget);
      if (value > floor && (value < beta || index === first || beta - floor === 1))
        value = this.after(gain, again, floor, beta, deeper, ply, budget);
      engine.undo(move);
      if (value <= best) continue;
      best = value;
      bestMove = move;
    }
    stack.size = first;
    if (best >= beta) this.reward(bestMove, this.nodes - nodesBefore);
    // A bound from a move that failed low may be looser than the survey's.
    best = Math.max(sureLow, Math.min(sureHigh, best));

    if (storedDepth > depth || Math.abs(best) >= UNBOUNDED || depth < 0) return best;
    if (best > alpha) low = best;
    if (best < beta) high = best;
    // Guesses from different paths may disagree.
    if (low > high) [low, high] = [best > alpha ? best : -UNBOUNDED, best < beta ? best : UNBOUNDED];
    const worth = depth === TO_THE_END ? TO_THE_END + 32 - Math.clz32(this.nodes - nodesBefore) : depth;
    table.store(engine.key, (low << 16) | (high & 0xffff), Math.min(best > alpha ? bestMove : hint, NO_MOVE), worth);
    return best;
  }

  private after(
    gain: number,
    again: boolean,
    alpha: number,
    beta: number,
    depth: number,
    ply: number,
    budget: Budget,
  ): number {
    return again
      ? gain + this.search(alpha - gain, beta - gain, depth, ply + 1, budget)
      : gain - this.search(gain - beta, gain - alpha, depth, ply + 1, budget);
  }

  /** One step of a selection sort, since most searches end after a move or two. */
  private nextMove(index: number, end: number, hint: number): number {
    const { moves, ranks } = this.stack;
    let chosen = index;
    let highest = -Infinity;
    for (let other = index; other < end; other++) {
      const rank = moves[other] === hint ? Infinity : ranks[other] * HISTORY_CAP + this.history[moves[other]];
      if (rank <= highest) continue;
      highest = rank;
      chosen = other;
    }
    const move = moves[chosen];
    moves[chosen] = moves[index];
    ranks[chosen] = ranks[index];
    return move;
  }

  private reward(move: number, nodes: number): void {
    const { history } = this;
    history[move] += Math.min(nodes, 1024);
    if (history[move] >= HISTORY_CAP) for (let other = 0; other < history.length; other++) history[other] /= 2;
  }
}
