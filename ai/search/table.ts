// The transposition table: one fixed block of memory that every search shares.
import type { Key } from './key';

const BUCKETS = 2 ** 20;
const ERAS = 255;

// An entry is four words:  key b | key c | value | note (16 bits), worth (8), era (8)
// A bucket of four entries fills one cache line, and the whole table 64 MB.
let memory: Int32Array | undefined;
let lastEra = 0;

function nextEra(): number {
  if (lastEra < ERAS) return ++lastEra;
  memory?.fill(0);
  return (lastEra = 1);
}

/** A new table takes over the memory of the last one, whose entries then count as empty. */
export class Table {
  private readonly era = nextEra();
  private readonly entries = (memory ??= new Int32Array(16 * BUCKETS));

  /** The slot that holds the key, or −1. */
  find(key: Key): number {
    const { entries } = this;
    const bucket = (key.a & (BUCKETS - 1)) << 4;
    for (let slot = bucket; slot < bucket + 16; slot += 4)
      if (entries[slot] === key.b && entries[slot + 1] === key.c && (entries[slot + 3] & 255) === this.era) return slot;
    return -1;
  }

  valueAt(slot: number): number {
    return this.entries[slot + 2];
  }

  noteAt(slot: number): number {
    return this.entries[slot + 3] >>> 16;
  }

  worthAt(slot: number): number {
    return (this.entries[slot + 3] >>> 8) & 255;
  }

  /** A full bucket gives up its entry of least worth. */
  store(key: Key, value: number, note: number, worth: number): void {
    const { entries } = this;
    const bucket = (key.a & (BUCKETS - 1)) << 4;
    let chosen = bucket;
    for (let slot = bucket, least = 256; slot < bucket + 16; slot += 4) {
      // Buckets fill from the front, so nothing lies behind an empty entry.
      if ((entries[slot + 3] & 255) !== this.era || (entries[slot] === key.b && entries[slot + 1] === key.c)) {
        chosen = slot;
        break;
      }
      if (this.worthAt(slot) >= least) continue;
      chosen = slot;
      least = this.worthAt(slot);
    }
    entries[chosen] = key.b;
    entries[chosen + 1] = key.c;
    entries[chosen + 2] = value;
    entries[chosen + 3] = (note << 16) | (Math.min(worth, 255) << 8) | this.era;
  }
}
