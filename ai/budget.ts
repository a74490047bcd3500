const OUT_OF_TIME = new Error('out of time');

// A unit of work is about one step of an inner loop, so the time is read every few dozen microseconds.
const WORK_BETWEEN_LOOKS = 4000;

/** A budget of time, and optionally of work. A search spends from it, and is unwound when it runs out. */
export class Budget {
  private readonly deadline: number;
  private credit = 0;

  constructor(
    milliseconds: number,
    private workLeft = Infinity,
  ) {
    this.deadline = performance.now() + milliseconds;
  }

  get msLeft(): number {
    return this.deadline - performance.now();
  }

  get isTimeUp(): boolean {
    return !(this.msLeft > 0);
  }

  /** A clock with a share of the time that is left. */
  share(fraction: number, work = Infinity): Budget {
    return new Budget(this.msLeft * fraction, work);
  }

  spend(work: number): void {
    if ((this.credit -= work) >= 0) return;
    this.workLeft += this.credit;
    if (this.workLeft < 0 || this.isTimeUp) throw OUT_OF_TIME;
    this.credit = Math.min(WORK_BETWEEN_LOOKS, this.workLeft);
    this.workLeft -= this.credit;
  }

  /** Unwinds as if time had run out, for work that no budget could finish. */
  giveUp(): never {
    throw OUT_OF_TIME;
  }
}

/** The task's result, or undefined if a clock ran out first. */
export function withinBudget<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    if (error === OUT_OF_TIME) return undefined;
    throw error;
  }
}
