// Numbers as people and spreadsheets write them.
import { InputError } from '../../../games/errors';
import { quote } from '../../../games/reading';
import { LONGEST_NUMBER, decimalText, parseDecimal } from '../decimal';

const SIMPLE = /^-?\d+(\.\d+)?([eE][-+]?\d+)?$/;

const plain = (cell: string): string =>
  SIMPLE.test(cell)
    ? cell
    : cell
        .normalize('NFKC')
        .replace(/^'/, '')
        .replace(/^[−–]/, '-')
        .replace(/(\d)[ '’](?=\d{3}(\D|$))/g, '$1');

export const isNumber = (cell = ''): boolean =>
  cell.length <= LONGEST_NUMBER && (SIMPLE.test(cell) || /^[+-]?(\d[\d.,]*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain(cell)));

/** Roughly, for telling a matrix or a total. A coordinate goes through `numberReader`. */
export const valueOf = (cell: string): number => Number(cell.replace(',', '.').replace('−', '-'));

export const isDigits = (cell = ''): boolean => /^\d+$/.test(cell);

/** East Asian keyboards may type letters and digits at full width. */
export const narrow = (cell: string): string => cell.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

/** The digits of a number that could count a vertex: 7 and 07, and 7.0 or 7.000e+00 from a program. 1e3 is left as a name. */
export function wholeOf(cell = ''): string | undefined {
  if (isDigits(cell)) return cell;
  if (/^[０-９\d]+$/.test(cell)) return narrow(cell);
  if (cell.length > 40 || !/^\d+([.,]\d*)?(e[+-]\d\d?)?$/i.test(cell)) return undefined;
  const decimal = parseDecimal(cell.replace(',', '.'));
  return decimal.exponent >= 0 ? decimalText(decimal) : undefined;
}

/** A number that can only be a coordinate or a weight. */
export const isMeasure = (cell: string): boolean =>
  wholeOf(cell) === undefined && isNumber(cell) && /[-−–.,]/.test(cell);

/** Such as 1/2 or sqrt(3): meant as a number, though it is not read as one. */
export const isFormula = (cell: string): boolean =>
  /^[-−+\d\s.*/^()]*\d[-−+\d\s.*/^()]*$/.test(
    cell
      .slice(0, 100)
      .replace(/sqrt|√/g, '')
      .replace(/\bpi\b|π/g, '3'),
  );

/** Such as #DIV/0! or #N/A. */
export const isSpreadsheetError = (cell: string): boolean => /^#([A-Z/0]+[!?]|N\/A|NV)$/.test(cell);

/** Which mark a cell proves to be the decimal one, if any. 1,234 and 1.234 prove nothing. */
function decimalMarkIn(text: string): string | undefined {
  const marks = text.match(/[.,]/g);
  if (!marks || /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  const last = marks.at(-1)!;
  return marks.length > 1 && marks[0] === last ? (last === ',' ? '.' : ',') : last;
}

/** Turns one table's numbers into plain decimals. It settles from all of them what a comma means, and refuses to guess. */
export function numberReader(cells: readonly string[], delimiter: string): (cell: string) => string {
  const hasCommas = cells.some((cell) => /[,，]/.test(cell));
  const proven = new Set(hasCommas ? cells.filter(isNumber).map((cell) => decimalMarkIn(plain(cell))) : []);
  return (cell) => {
    if (!hasCommas && SIMPLE.test(cell)) return cell;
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
    return [whole.replace(/[.,](?=\d{3}(\D|$))/g, ''), ...fraction].join('.');
  };
}
