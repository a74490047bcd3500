// What the Sprague-Grundy searches remember of the groups that they have met.
import { HashTable } from '../search/hash-table';
import type { ZobristKey } from '../search/zobrist';

export const UNKNOWN = -1;

export interface CachedValue {
  /** The Nim value, or UNKNOWN. */
  value: number;
  /** While it is unknown: bit k is set if it is proven not to be k. */
  ruledOut: number;
}

const MISS: Readonly<CachedValue> = { value: UNKNOWN, ruledOut: 0 };

/** When it is full, the entries of higher `priority` are kept. */
export class NimValueCache {
  private readonly slots = new HashTable();
  private readonly found = { ...MISS };

  /** The next probe overwrites the entry that is returned. */
  probe(key: ZobristKey): Readonly<CachedValue> {
    const { slots, found } = this;
    const slot = slots.find(key);
    if (slot < 0) return MISS;
    found.value = slots.tag(slot) - 1;
    found.ruledOut = slots.data(slot);
    return found;
  }

  storeValue(key: ZobristKey, value: number, priority: number): void {
    this.slots.store(key, 0, value + 1, priority);
  }

  storeRuledOut(key: ZobristKey, ruledOut: number, priority: number): void {
    this.slots.store(key, ruledOut, UNKNOWN + 1, priority);
  }
}
