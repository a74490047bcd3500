// What one line holds in brackets, and the words before each.
import { isDigits, isNumber } from './numbers';
import { tidy, unquoted } from './rows';

const GROUP = /[([{]([^()[\]{}]*)[)\]}]/g;

interface Group {
  /** The text between this group and the last. */
  before: string;
  cells: string[];
}

export function cellsIn(inside: string): string[] {
  const separator = [/[;|]/, /,\s/, /,/].find((pattern) => pattern.test(inside)) ?? /\s+/;
  return inside
    .trim()
    .split(separator, 3)
    .map((cell) => unquoted(tidy(cell)));
}

/** As networkx prints its edges: (0, 1, {'weight': 3}). */
const EDGE_DATA = /, ?\{[^{}]{0,1000}\}\)/g;
const REMARK = /([)\]}][,;]?)\s+(#|%|\/\/).*/;

/** Brackets that belong to a label, as in "pts[0] =", "Edges (4):" and R's "[1]". */
const isIndex = (content: string, inside: string, start: number, end: number): boolean =>
  isDigits(inside) && (/^\s*[:=]/.test(content.slice(end, end + 20)) || (start === 0 && content[0] === '['));

export function groupsIn(line: string, mostGroups: number): { groups: Group[]; after: string } {
  const content = line.replace(REMARK, '$1').replace(EDGE_DATA, ')');
  const groups: Group[] = [];
  let end = 0;
  for (const { 0: whole, 1: inside, index } of content.matchAll(GROUP)) {
    // Words in brackets after a pair of numbers are a remark, as in "(0, 0) (origin)".
    const isRemark =
      groups.length > 0 && groups[0].cells.every(isNumber) && !/\d/.test(inside) && !inside.includes(',');
    if (isRemark || (groups.length === 0 && isIndex(content, inside, index, index + whole.length))) continue;
    groups.push({ before: content.slice(end, index), cells: cellsIn(inside) });
    end = index + whole.length;
    if (groups.length > mostGroups) break;
  }
  return { groups, after: groups.length > mostGroups ? '' : content.slice(end) };
}

/** The words of the cell before a pair: A in "Points: A", Old Town in "3,Old Town: ". In a sentence, only the last word. */
export function nameIn(before: string, isInSentence: boolean): string {
  const cells = before.slice(-200).split(/[,;\t"{(]|\[(?!\d+\])|:(?=\s*[\p{L}\d])/u);
  const names = cells.map((cell) => unquoted(cell.replace(/[:=]/g, '').trim()));
  const name = names.findLast((cell) => /[\p{L}\d]/u.test(cell)) ?? '';
  return isInSentence && /\s\p{Lu}\d*\s*=?\s*$/u.test(before.slice(-200)) ? name.split(' ').at(-1)! : name;
}
