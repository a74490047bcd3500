// One thread's part in judging every move of a position. The threads search in one table, so each finds what the
// others have proven. None ever waits for another, so a helper may come late or fail.
import { seededRandom } from '../../games/random';
import type { Position, Rules } from '../../games/rules';
import type { AnalysisOptions } from '../analysis';
import { Budget } from '../budget';
import { HashTable, type SharedTable } from '../search/hash-table';
import { Ledger } from './ledger';
import type { RootSearch } from './root-search';
import { prepareSearch } from './schedule';
import { isExact, isOpen } from './values';

/** What a helper needs besides the position. It can be posted to another thread. */
export interface Assignment {
  seed: AnalysisOptions['seed'];
  /** At the position's value. Testing moves against it is work that the leader's own proof needs too. */
  guess: number;
  ledger: Int32Array;
  table: SharedTable | undefined;
}

/** Has other threads call `help`. */
export type Recruit = (assignment: Assignment) => void;

export class Teammate {
  constructor(
    private readonly search: RootSearch,
    private readonly ledger: Ledger,
    private readonly isLeader: boolean,
  ) {}

  /** Tells what this thread has proven, and learns what the others have. */
  confer(): void {
    const { search } = this;
    for (const [place, move] of search.moves.entries()) this.ledger.exchange(place, move);
    search.applyUpperBound(search.bounds.high);
  }

  /** As `RootSearch.solveMoves`. */
  solveMoves(budget: Budget, onRound?: () => void): void {
    const { search, ledger } = this;
    for (let place; !budget.isTimeUp && (place = this.nextPlace()) >= 0; onRound?.()) {
      const [chosen, move] = [place, search.moves[place]];
      const isWanted = (): boolean => (ledger.exchange(chosen, move), !isExact(move));
      ledger.addWorker(chosen, 1);
      search.playRound(
        move,
        budget.until(() => ledger.isSolved(chosen) || ledger.isOver),
        isWanted,
      );
      ledger.exchange(chosen, move);
      ledger.addWorker(chosen, -1);
    }
  }

  /** The open move with the fewest workers and then the least work, or −1. Helpers begin at the far end. */
  private nextPlace(): number {
    this.confer();
    const { ledger } = this;
    const { moves } = this.search;
    let best = -1;
    for (const [place, move] of moves.entries()) {
      if (!isOpen(move)) continue;
      const order = best < 0 ? -1 : ledger.workersAt(place) - ledger.workersAt(best) || move.work - moves[best].work;
      if (order < 0 || (order === 0 && !this.isLeader)) best = place;
    }
    return best;
  }
}

/** Judges moves until all are, or the leader is done. */
export function help(rules: Rules, position: Position, { seed, guess, table, ledger: words }: Assignment): void {
  const ledger = new Ledger(words);
  if (ledger.isOver) return;
  const { search } = prepareSearch(rules, position, seededRandom(seed ?? 0), new Budget(Infinity));
  search.firstTarget = guess;
  if (table) HashTable.newest!.join(table);
  new Teammate(search, ledger, false).solveMoves(new Budget(Infinity).until(() => ledger.isOver));
}
