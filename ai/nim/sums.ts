// Sprague-Grundy search for impartial games that fall apart into independent groups.
import type { Position } from '../../games/rules';
import type { Clock } from '../clock';
import type { Solver } from '../duel/solver';
import { Key } from '../search/key';
import { Table } from '../search/table';

export const UNKNOWN = -1;

/** A part of the board that no move elsewhere affects. Groups with equal keys are equal games. */
export class Group extends Key {
  value = UNKNOWN;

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

  constructor(private readonly game: SplittingGame) {}

  bound(position: Position, _target: number, clock: Clock): number {
    clock.spend(20 * position.edges.length);
    const groups = this.game.load(position);
    return !groups || this.sumWins(groups, 0, clock) ? 1 : -1;
  }

  hasWinAtHand(position: Position): boolean {
    return !this.game.load(position);
  }

  nimValue(position: Position, clock: Clock): number | null {
    const groups = this.game.load(position);
    return groups && groups.reduce((sum, group) => sum ^ this.valueOf(group, clock), 0);
  }

  /** Works on a group of the position that the game has loaded. */
  valueOf(group: Group, clock: Clock): number {
    for (let heap = 0; group.value === UNKNOWN; heap++) if (!this.wins(group, heap, clock)) group.value = heap;
    return group.value;
  }

  // Only the largest group is spared its exact value.
  private sumWins(groups: Group[], heap: number, clock: Clock): boolean {
    let largest: Group | undefined;
    for (const group of groups)
      if (group.value === UNKNOWN && (!largest || group.cells.length > largest.cells.length)) largest = group;
    for (const group of groups) if (group !== largest) heap ^= this.valueOf(group, clock);
    return largest ? this.wins(largest, heap, clock) : heap !== 0;
  }

  /** Fills in the group's value if the table has it, and returns the values that it cannot have, as bits. */
  private recall(group: Group): number {
    const slot = this.table.find(group);
    if (slot < 0) return 0;
    group.value = this.table.noteAt(slot) - 1;
    return this.table.valueAt(slot);
  }

  private wins(group: Group, heap: number, clock: Clock): boolean {
    let ruledOut = group.value === UNKNOWN ? this.recall(group) : 0;
    if (group.value !== UNKNOWN) return group.value !== heap;
    if (ruledOut & bit(heap)) return true;
    if (group.cells.length > LARGEST_GROUP) clock.giveUp();

    // First look every option up: a known one may settle the matter with no search.
    const { game } = this;
    const options: Option[] = [];
    for (const move of game.movesIn(group)) {
      clock.spend(8 * group.cells.length);
      const parts = game.make(move, group) ? game.split(group) : null;
      game.undo(move);
      if (!parts) continue;
      const option: Option = { move, settled: 0, open: [], effort: 0 };
      let partRuledOut = 0;
      for (const part of parts) {
        const excluded = part.value === UNKNOWN ? this.recall(part) : 0;
        if (part.value !== UNKNOWN) option.settled ^= part.value;
        else {
          option.open.push(part);
          option.effort += part.cells.length ** 3;
          partRuledOut = excluded;
        }
      }
      if (option.open.length === 0) {
        ruledOut |= bit(option.settled);
        if (option.settled === heap) return this.ruleOut(group, ruledOut);
      } else if (option.open.length > 1 || !(partRuledOut & bit(heap ^ option.settled))) options.push(option);
    }

    for (let smaller = 0; smaller < heap; smaller++)
      if (!(ruledOut & bit(smaller)) && !this.wins(group, smaller, clock)) return true;
    for (let smaller = 0; smaller < heap; smaller++) ruledOut |= bit(smaller);

    options.sort((first, second) => first.effort - second.effort);
    for (const { move, settled, open } of options) {
      game.make(move, group);
      const opponentWins = this.sumWins(open, heap ^ settled, clock);
      game.undo(move);
      if (!opponentWins) return this.ruleOut(group, ruledOut | bit(heap));
    }
    group.value = heap;
    this.table.store(group, 0, heap + 1, group.cells.length + 2);
    return false;
  }

  private ruleOut(group: Group, values: number): true {
    this.table.store(group, values, 0, group.cells.length);
    return true;
  }
}

const bit = (value: number): number => (value < TRACKED_VALUES ? 1 << value : 0);
