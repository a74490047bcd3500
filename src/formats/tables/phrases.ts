// A header that is parted by spaces may be a phrase, such as "from -> to", whose words are not one for each column.
import {
  headingOf,
  isAttributeHeading,
  isIdHeading,
  isIndexHeading,
  isLabelHeading,
  isWeightHeading,
  namedPairs,
  weakPairAt,
} from './headings';
import { type Row, areDistinct, columnOf, isNumericColumn, isSequence } from './rows';

const LINK = /^([-–—=<>→↔&+/,;:|]+|and|vs\.?|versus|then)$/i;
const PROSE =
  /^(edges|arcs|links|points|nodes|vertices|pairs|coordinates|coords|columns|format|graph|list|of|the|are)$/;
const MOST_WORDS = 50;

export const withoutUnits = (cells: readonly string[]): string[] => cells.filter((cell) => !/^[([].*[)\]]$/.test(cell));

/** Without units and linking words, and with a heading such as "Source Node" as one. */
export function headingsIn(words: readonly string[], body: readonly Row[]): string[] {
  if (words.length > MOST_WORDS) return withoutUnits(words);
  const isLink = (word: string, k: number, all: string[]): boolean =>
    word !== body[0]?.cells[k] &&
    (LINK.test(word) || (/^to$/i.test(word) && /^(target|dest|dst|tgt)/i.test(all[k + 1] ?? '')));
  const cells = withoutUnits(words).filter((...word) => !isLink(...word));
  for (let k = 0; k + 4 <= cells.length; k++) {
    const [a, b, c, d] = cells.slice(k, k + 4);
    if (headingOf(a) !== headingOf(c) && headingOf(b) !== headingOf(d)) continue;
    // In "source label target label", words may stand beside numbers.
    if (body[0]?.cells.length >= k + 4 && isNumericColumn(body, k) !== isNumericColumn(body, k + 1)) continue;
    const pair = [
      [`${a} ${b}`, `${c} ${d}`],
      [a, c],
      [b, d],
    ].find((two) => namedPairs(two).length > 0);
    if (pair) cells.splice(k, 4, ...pair);
  }
  return cells;
}

function pairIn(cells: readonly string[]): number[] {
  const weak = weakPairAt(cells);
  return namedPairs(cells)[0]?.columns ?? (weak < 0 ? [] : [weak, weak + 1]);
}

/** The places of the headings that push the pair to the right, though nothing shows that they have a column. */
export function unprovenIn(cells: readonly string[], body: readonly Row[]): number[] {
  const pair = pairIn(cells);
  const isOfNumbers = pair.every((column) => isNumericColumn(body, column));
  const isProven = (cell: string, column: number): boolean => {
    if (cell === '' || isWeightHeading(cell) || isAttributeHeading(cell)) return true;
    const under = columnOf(body, column);
    if (isOfNumbers && !isNumericColumn(body, column)) return true;
    return [isIdHeading, isLabelHeading, isIndexHeading].some((is) => is(cell))
      ? areDistinct(under)
      : isSequence(under);
  };
  const before = cells.slice(0, Math.min(MOST_WORDS, Math.max(0, ...pair)));
  return [...before.keys()].filter((column) => !pair.includes(column) && !isProven(cells[column], column));
}

/** A comment may also say what the table is, as in "edges from to", and link its headings in any words. */
export function headingsInComment(words: readonly string[], body: readonly Row[]): string[] {
  const isHeading = (word: string): boolean => !PROSE.test(headingOf(word));
  const all = headingsIn(words, body);
  const cells = all.slice(Math.max(0, all.findIndex(isHeading)), all.findLastIndex(isHeading) + 1);
  const isItem = (word: string): boolean => isIdHeading(word) || /^(edge|arc|link)$/i.test(word);
  const start = Math.min(...pairIn(cells));
  const links = unprovenIn(cells, body).filter((column) => column > start || isItem(cells[column]));
  const headings = cells.filter((_, column) => !links.includes(column));
  // "x and y in cm" fits four columns by chance.
  const endsInUnit = headings.at(-2) === 'in' && headings.at(-1) !== 'out';
  return endsInUnit && headings.length === body[0]?.cells.length ? headings.slice(0, -2) : headings;
}
