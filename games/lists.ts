export function range(length: number): number[] {
  // Several times as fast as Array.from.
  const numbers: number[] = [];
  for (let next = 1; next <= length; next++) numbers.push(next - 1);
  return numbers;
}

/** For whole numbers. A short one is made many times as fast as a typed array. */
export function filled(length: number, value: number): number[] {
  const numbers = new Array<number>(length);
  for (let k = 0; k < length; k++) numbers[k] = value;
  return numbers;
}

/** For fractions. Once one list from `filled` has held a fraction, V8 makes all later ones of doubles, which index slowly. */
export function filledReals(length: number, value: number): number[] {
  const numbers = new Array<number>(length);
  for (let k = 0; k < length; k++) numbers[k] = value;
  return numbers;
}

export function emptyLists(length: number): number[][] {
  const lists: number[][] = [];
  for (let k = 0; k < length; k++) lists.push([]);
  return lists;
}

export function countWhere<T>(items: Iterable<T>, test: (item: T) => boolean): number {
  let count = 0;
  for (const item of items) if (test(item)) count++;
  return count;
}

/** The first item with the highest score. */
export function maxBy<T>(items: readonly T[], score: (item: T) => number): T {
  let [best, bestScore] = [items[0], -Infinity];
  for (const item of items) {
    const value = score(item);
    if (value > bestScore) [best, bestScore] = [item, value];
  }
  return best;
}
