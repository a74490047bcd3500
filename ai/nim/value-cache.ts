// What the Sprague-Grundy searches remember of the groups that they have met.
import { HashTable } from '../search/hash-table';
import type { ZobristKey } from '../search/zobrist';

export const UNKNOWN = -1;

/** `find` gives a slot to read with `value` and `ruledOut`. When it is full, entries of higher priority are kept. */
export class NimValueCache extends HashTable {
  /** The Nim value, or UNKNOWN. */
  value(slot: number): number {
    return this.tag(slot) - 1;
  }

  /** While the value is unknown: bit k is set if it is proven not to be k. */
  ruledOut(slot: number): number {
    return this.data(slot);
  }

  storeValue(key: ZobristKey, value: number, priority: number): void {
    this.store(key, 0, value + 1, priority);
  }

  storeRuledOut(key: ZobristKey, ruledOut: number, priority: number): void {
    this.store(key, ruledOut, UNKNOWN + 1, priority);
  }
}
