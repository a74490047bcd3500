// Numbers as people and spreadsheets write them.
import { InputError } from '../../games/errors';
import { quote } from '../../games/reading';

const plain = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/^[−–]/, '-')
    .replace(/^'/, '')
    .replace(/(\d)[ '’](?=\d{3}(\D|$))/g, '$1');

export const isNumber = (cell: string): boolean => /^[+-]?(\d[\d.,]*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain(cell));

/** Which mark a cell proves to be the decimal one, if any. 1,234 and 1.234 prove nothing. */
function decimalMarkIn(text: string): string | undefined {
  const marks = text.match(/[.,]/g);
  if (!marks || /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  const last = marks.at(-1)!;
  return marks.length > 1 && marks[0] === last ? (last === ',' ? '.' : ',') : last;
}

/** A reader for one table's numbers. It settles from all of them what a comma means, and refuses to guess. */
export function numberReader(cells: readonly string[], delimiter: string): (cell: string) => number {
  const texts = cells.map(plain);
  const proven = new Set(texts.map(decimalMarkIn));
  const hasCommas = texts.some((text) => text.includes(','));
  return (cell) => {
    if (!isNumber(cell))
      throw new InputError(cell === '' ? 'a coordinate is missing' : `${quote(cell)} is not a number`);
    const text = plain(cell);
    let mark = decimalMarkIn(text) ?? /[.,]/.exec(text)?.[0];
    if (mark && !decimalMarkIn(text)) {
      const other = mark === ',' ? '.' : ',';
      // Semicolons between cells are the sign of decimal commas.
      const isDecimal = !proven.has(other) && (proven.has(mark) || (mark === '.' ? !hasCommas : delimiter === ';'));
      if (!isDecimal)
        throw new InputError(
          `${quote(cell)} could be ${text.replace(/[.,]/, '')} or ${text.replace(',', '.')}: write numbers without a thousands mark, and with one kind of decimal mark`,
        );
    }
    mark ??= '.';
    const [whole, ...fraction] = text.split(mark);
    const value = Number([whole.replace(/[.,](?=\d{3}(\D|$))/g, ''), ...fraction].join('.'));
    if (!Number.isFinite(value)) throw new InputError(`${quote(cell)} is not a finite number`);
    return value;
  };
}
