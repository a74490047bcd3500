/** An array of small numbers whose changes can be taken back, a move at a time. */
export class Trail {
  readonly values: Int32Array;
  private readonly changes: number[] = [];
  private readonly marks: number[] = [];

  constructor(size: number) {
    this.values = new Int32Array(size);
  }

  /** Forgets the history, which an interrupted search leaves behind. */
  reset(): void {
    this.changes.length = this.marks.length = 0;
  }

  mark(): void {
    this.marks.push(this.changes.length);
  }

  set(index: number, value: number): void {
    this.changes.push(this.values[index], index);
    this.values[index] = value;
  }

  /** Back to the last mark. */
  undo(): void {
    const { changes, values } = this;
    for (const mark = this.marks.pop()!; changes.length > mark;) values[changes.pop()!] = changes.pop()!;
  }
}
