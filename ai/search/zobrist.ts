/** A Zobrist key in three words. The table goes by 76 of its bits. */
export class Key {
  a = 0;
  b = 0;
  c = 0;

  clear(): void {
    this.a = this.b = this.c = 0;
  }

  copy(from: Key): this {
    this.a = from.a;
    this.b = from.b;
    this.c = from.c;
    return this;
  }

  /** Adds a feature, named by two 32-bit numbers, or takes it away again. */
  toggle(feature: number, detail: number): void {
    this.a ^= scramble(scramble(feature + 0x3c6ef372) ^ detail);
    this.b ^= scramble(scramble(feature ^ 0x510e527f) + detail);
    this.c ^= scramble(scramble(~feature) - detail);
  }

  /** The faster `toggle` for features that can be numbered, from `keyWords`. */
  toggleWords(words: Int32Array, feature: number): void {
    this.a ^= words[3 * feature];
    this.b ^= words[3 * feature + 1];
    this.c ^= words[3 * feature + 2];
  }
}

/** A bijection on 32 bits that mixes well, with the constants of Wellons's lowbias32. */
export function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  value = Math.imul(value ^ (value >>> 15), 0x846ca68b);
  return value ^ (value >>> 16);
}

let words = new Int32Array(0);

/** Three fixed random words for each of at least `features` features. */
export function keyWords(features: number): Int32Array {
  if (words.length < 3 * features)
    words = new Int32Array(3 * features).map((_, index) => scramble(scramble(index + 1) + 0x2545f491));
  return words;
}
