// Nim values of single heaps: Tables 1 and 2 of "Playing with Triangulations".
function eventuallyPeriodic(period: readonly number[], exceptions: Record<number, number>): (size: number) => number {
  return (size) => exceptions[size] ?? period[size % period.length];
}

/** A move takes one pin, or two neighbours, out of a row. */
// prettier-ignore
export const kayles = eventuallyPeriodic(
  [4, 1, 2, 8, 1, 4, 7, 2, 1, 8, 2, 7],
  { 0: 0, 3: 3, 6: 3, 9: 4, 11: 6, 15: 7, 18: 3, 21: 4, 22: 6, 28: 5, 34: 6, 39: 3, 57: 4, 70: 6 },
);

/** A move takes two neighbouring pins out of a row. */
// prettier-ignore
export const dawsonsKayles = eventuallyPeriodic(
  [4, 8, 1, 1, 2, 0, 3, 1, 1, 0, 3, 3, 2, 2, 4, 4, 5, 5, 9, 3, 3, 0, 1, 1, 3, 0, 2, 1, 1, 0, 4, 5, 3, 7],
  { 0: 0, 1: 0, 15: 0, 17: 2, 18: 2, 32: 2, 35: 0, 52: 2 },
);
