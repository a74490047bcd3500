// What one line holds in brackets, and the words before each.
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

const REMARK = /([)\]}][,;]?)\s+(#|%|\/\/).*/;

export function groupsIn(line: string, mostGroups: number): { groups: Group[]; after: string } {
  const content = line.replace(REMARK, '$1');
  const groups: Group[] = [];
  let end = 0;
  for (const { 0: whole, 1: inside, index } of content.matchAll(GROUP)) {
    groups.push({ before: content.slice(end, index), cells: cellsIn(inside) });
    end = index + whole.length;
    if (groups.length > mostGroups) break;
  }
  return { groups, after: groups.length > mostGroups ? '' : content.slice(end) };
}

/** The last word before a pair, or the words of its cell: A in "A = ", Old Town in "3,Old Town: ". */
export function nameIn(before: string): string {
  const cells = before.slice(-200).split(/[,;\t"[{]/);
  const names = cells.map((cell) => unquoted(cell.replace(/[:=]/g, '').trim()));
  return names.findLast((name) => /[\p{L}\d]/u.test(name)) ?? '';
}
