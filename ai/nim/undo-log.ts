import type { Key } from '../search/zobrist';

/** An array of small numbers whose changes can be taken back, a move at a time. */
export class Trail {
  readonly values: Int32Array;
  /** Index, old value and new value of each change. A move's changes follow the place where the last move's began. */
  private log = new Int32Array(1024);
  private end = 0;
  private start = 0;

  constructor(size: number) {
    this.values = new Int32Array(size);
  }

  /** Forgets the history, which an interrupted search leaves behind. */
  reset(): void {
    this.start = this.end = 0;
  }

  mark(): void {
    this.write(this.start, 0, 0);
    this.start = this.end;
  }

  set(index: number, value: number): void {
    this.write(index, this.values[index], value);
    this.values[index] = value;
  }

  private write(index: number, before: number, after: number): void {
    if (this.end + 3 > this.log.length) {
      const longer = new Int32Array(2 * this.log.length);
      longer.set(this.log);
      this.log = longer;
    }
    this.log[this.end++] = index;
    this.log[this.end++] = before;
    this.log[this.end++] = after;
  }

  /** Brings a key up to date with the changes since the mark. Its features are 3 × index + value, for values 1 and 2. */
  toggleChanges(key: Key, words: Int32Array): void {
    const { log } = this;
    for (let k = this.start; k < this.end; k += 3) {
      if (log[k + 1]) key.toggleWords(words, 3 * log[k] + log[k + 1]);
      if (log[k + 2]) key.toggleWords(words, 3 * log[k] + log[k + 2]);
    }
  }

  /** Back to the last mark. */
  undo(): void {
    const { log, values } = this;
    for (let k = this.end - 3; k >= this.start; k -= 3) values[log[k]] = log[k + 1];
    this.end = this.start - 3;
    this.start = log[this.end];
  }
}
