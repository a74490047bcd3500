// The transposition table: one fixed block of memory that every search shares.
import type { Key } from './zobrist';

const FIRST_BITS = 12;
const MOST_BITS = 20;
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

/**
 * A new table takes over the memory of the last one, whose entries then count as empty. It starts in a corner that
 * fits the processor's cache, and doubles as it fills.
 */
export class Table {
  private readonly era = nextEra();
  private readonly entries = (memory ??= new Int32Array(16 << MOST_BITS));
  /** The bits of key b that extend the bucket's number. They are stored, so that a bucket can be split. */
  private extension = 0;
  private room = 2 << FIRST_BITS;

  private bucketOf(key: Key): number {
    return ((key.a & ((1 << FIRST_BITS) - 1)) | ((key.b & this.extension) << FIRST_BITS)) << 4;
  }

  /** The slot that holds the key, or −1. */
  find(key: Key): number {
    const { entries } = this;
    const bucket = this.bucketOf(key);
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
    let chosen = this.find(key);
    if (chosen < 0) {
      if (--this.room === 0) this.grow();
      const bucket = this.bucketOf(key);
      for (let slot = bucket, least = 256; slot < bucket + 16 && least >= 0; slot += 4) {
        const held = (entries[slot + 3] & 255) === this.era ? this.worthAt(slot) : -1;
        if (held >= least) continue;
        chosen = slot;
        least = held;
      }
    }
    entries[chosen] = key.b;
    entries[chosen + 1] = key.c;
    entries[chosen + 2] = value;
    entries[chosen + 3] = (note << 16) | (Math.min(worth, 255) << 8) | this.era;
  }

  private grow(): void {
    const { entries, era } = this;
    const bit = this.extension + 1;
    const size = (16 * bit) << FIRST_BITS;
    if (size === entries.length) return;
    for (let slot = 0; slot < size; slot += 4) {
      if ((entries[slot + 3] & 255) !== era || !(entries[slot] & bit)) continue;
      for (let word = slot; word < slot + 4; word++) entries[size + word] = entries[word];
      entries[slot + 3] = 0;
    }
    this.extension += bit;
    this.room = size / 8;
  }
}
