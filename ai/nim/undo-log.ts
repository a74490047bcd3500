import type { ZobristKey } from '../search/zobrist';

/** An array of small numbers whose changes can be taken back, a move at a time. */
export class UndoLog {
  readonly values: Int32Array;
  /**
   * Three numbers for each change: index, old value, new value. Before a move's changes stands the previous `start`.
   */
  private entries = new Int32Array(1024);
  private end = 0;
  /** Where the current move's changes begin. */
  private start = 0;

  constructor(size: number) {
    this.values = new Int32Array(size);
  }

  /** Forgets the history, which an interrupted search leaves behind. */
  reset(): void {
    this.start = this.end = 0;
  }

  beginMove(): void {
    this.write(this.start, 0, 0);
    this.start = this.end;
  }

  set(index: number, value: number): void {
    this.write(index, this.values[index], value);
    this.values[index] = value;
  }

  private write(index: number, before: number, after: number): void {
    if (this.end + 3 > this.entries.length) {
      const longer = new Int32Array(2 * this.entries.length);
      longer.set(this.entries);
      this.entries = longer;
    }
    this.entries[this.end++] = index;
    this.entries[this.end++] = before;
    this.entries[this.end++] = after;
  }

  /**
   * Brings a key up to date with the current move's changes. Its features are 3 × index + value, for values 1 and 2.
   */
  toggleChanges(key: ZobristKey, words: Int32Array): void {
    const { entries } = this;
    for (let k = this.start; k < this.end; k += 3) {
      if (entries[k + 1]) key.toggleWords(words, 3 * entries[k] + entries[k + 1]);
      if (entries[k + 2]) key.toggleWords(words, 3 * entries[k] + entries[k + 2]);
    }
  }

  /** Takes back the current move. */
  undo(): void {
    const { entries, values } = this;
    for (let k = this.end - 3; k >= this.start; k -= 3) values[entries[k]] = entries[k + 1];
    this.end = this.start - 3;
    this.start = entries[this.end];
  }
}
