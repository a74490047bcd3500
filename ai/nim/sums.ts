// Sprague-Grundy search for impartial games that fall apart into independent groups.
import type { Position } from '../../games/rules';
import type { Budget } from '../budget';
import type { Solver } from '../solver';
import { Key } from '../search/zobrist';
import { Table } from '../search/hash-table';

export const UNKNOWN = -1;

/** A part of the board that no move elsewhere affects. Groups with equal keys are equal games. */
export class Group extends Key {
  value = UNKNOWN;
  /** Kept by the solver: the moves whose value is not yet known, and as bits the values of the others. */
  openMoves: number[] | undefined = undefined;
  ruledOut = 0;
  /** The key of where the group lies, if its own key tells only its shape. */
  place: Key | undefined = undefined;

  constructor(readonly cells: number[]) {
    super();
  }
}

/** A game under normal play: who has no safe move loses. It changes one shared state in place. */
export interface SplittingGame {
  /** Sets up the state and returns its groups, or null if the player to move has a sure win at hand. */
  load(position: Position): Group[] | null;
  /** Equal moves may be listed once. */
  movesIn(group: Group): number[];
  /** Plays the move. Returns false if it hands the opponent a sure win; it must be undone all the same. */
  make(move: number, group: Group): boolean;
  /** After `make`: writes a key for all that remains of `group`, if that is cheaper than to split it. */
  sketch?(group: Group, key: Key): boolean;
  /** The groups that remain of `group` after `make`. */
  split(group: Group): Group[];
  undo(move: number): void;
}

// Larger groups are far out of reach, and searching them would only deepen the stack.
const LARGEST_GROUP = 600;
const TRACKED_VALUES = 31;

interface Option {
  move: number;
  /** The xor of the parts whose value is known. */
  settled: number;
  open: Group[];
  effort: number;
}

/**
 * Asks whether a group plus a Nim heap is a win, which stops at the first winning move, instead of taking the mex of
 * every option. A table entry holds the group's value once known, and until then the values it cannot have.
 */
export class SumSolver implements Solver {
  private readonly table = new Table();
  private readonly sketch = new Key();

  constructor(private readonly game: SplittingGame) {}

  bound(position: Position, _target: number, budget: Budget): number {
    budget.spend(20 * position.edges.length);
    const groups = this.game.load(position);
    return !groups || this.sumWins(groups, 0, budget) ? 1 : -1;
  }

  hasWinAtHand(position: Position): boolean {
    return !this.game.load(position);
  }

  nimValue(position: Position, budget: Budget): number | null {
    const groups = this.game.load(position);
    return groups && groups.reduce((sum, group) => sum ^ this.valueOf(group, budget), 0);
  }

  /** Works on a group of the position that the game has loaded. */
  valueOf(group: Group, budget: Budget): number {
    for (let heap = 0; group.value === UNKNOWN; heap++) if (!this.wins(group, heap, budget)) group.value = heap;
    return group.value;
  }

  // Only the largest group is spared its exact value.
  private sumWins(groups: Group[], heap: number, budget: Budget): boolean {
    let largest: Group | undefined;
    for (const group of groups)
      if (group.value === UNKNOWN && (!largest || group.cells.length > largest.cells.length)) largest = group;
    for (const group of groups) if (group !== largest) heap ^= this.valueOf(group, budget);
    return largest ? this.wins(largest, heap, budget) : heap !== 0;
  }

  /** Fills in the group's value if the table has it, and returns the values that it cannot have, as bits. */
  private recall(group: Group): number {
    const slot = this.table.find(group);
    if (slot < 0) return 0;
    group.value = this.table.noteAt(slot) - 1;
    return this.table.valueAt(slot);
  }

  private wins(group: Group, heap: number, budget: Budget): boolean {
    let ruledOut = group.value === UNKNOWN ? this.recall(group) | group.ruledOut : 0;
    if (group.value !== UNKNOWN) return group.value !== heap;
    if (ruledOut & bit(heap)) return true;
    if (group.cells.length > LARGEST_GROUP) budget.giveUp();

    // First look every option up: a known one may settle the matter with no search.
    const { game } = this;
    const options: Option[] = [];
    const moves = (group.openMoves ??= game.movesIn(group));
    const stillOpen: number[] = [];
    budget.spend(8 * group.cells.length * moves.length);
    for (const move of moves) {
      const isSound = game.make(move, group);
      const option = isSound ? this.lookUp(move, group, heap) : null;
      game.undo(move);
      if (!isSound) continue;
      if (typeof option === 'number') {
        ruledOut |= bit(option);
        if (option === heap) return this.ruleOut(group, ruledOut);
        if (option < TRACKED_VALUES) continue;
      } else if (option) options.push(option);
      stillOpen.push(move);
    }
    // The same group is often asked about again with another heap, and then its settled moves can be skipped.
    group.openMoves = stillOpen;
    group.ruledOut = ruledOut;

    for (let smaller = 0; smaller < heap; smaller++)
      if (!(ruledOut & bit(smaller)) && !this.wins(group, smaller, budget)) return true;
    for (let smaller = 0; smaller < heap; smaller++) ruledOut |= bit(smaller);

    options.sort((first, second) => first.effort - second.effort);
    for (const { move, settled, open } of options) {
      game.make(move, group);
      const opponentWins = this.sumWins(open, heap ^ settled, budget);
      game.undo(move);
      if (!opponentWins) return this.ruleOut(group, ruledOut | bit(heap));
    }
    group.value = heap;
    this.table.store(group, 0, heap + 1, group.cells.length + 2);
    return false;
  }

  /** After `make`: the option's value if it is known, null if it is known not to be `heap`, else what is left to search. */
  private lookUp(move: number, group: Group, heap: number): number | Option | null {
    const { game, table, sketch } = this;
    const hasSketch = game.sketch?.(group, sketch);
    const slot = hasSketch ? table.find(sketch) : -1;
    if (slot >= 0 && table.noteAt(slot) > 0) return table.noteAt(slot) - 1;
    if (slot >= 0 && table.valueAt(slot) & bit(heap)) return null;

    const option: Option = { move, settled: 0, open: [], effort: 0 };
    let ruledOut = 0;
    for (const part of game.split(group)) {
      const excluded = part.value === UNKNOWN ? this.recall(part) : 0;
      if (part.value !== UNKNOWN) option.settled ^= part.value;
      else {
        option.open.push(part);
        option.effort += part.cells.length * part.cells.length * part.cells.length;
        ruledOut = excluded;
      }
    }
    if (option.open.length > 0)
      return option.open.length === 1 && ruledOut & bit(heap ^ option.settled) ? null : option;
    if (hasSketch) table.store(sketch, 0, option.settled + 1, 0);
    return option.settled;
  }

  private ruleOut(group: Group, values: number): true {
    this.table.store(group, values, 0, group.cells.length);
    return true;
  }
}

const bit = (value: number): number => (value < TRACKED_VALUES ? 1 << value : 0);
