// Pairs in brackets: "(1, 2)", "A = (1,5; 2,5)", "B(3|4)", "{5, 6}", or several such on a line.
import { InputError } from '../../../games/errors';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import type { Note } from '../reading';
import { type Line, firstOf, linesOf } from '../text';
import { cellsIn, groupsIn, nameIn } from './brackets';
import { isDigits, isNumber } from './numbers';
import { COMMENT_MARK, type Grid, type Row, areDistinct, lineAndOthers } from './rows';

const HEADER = /\b(x\W+y|y\W+x|source\W+target|src\W+dst|from\W+to)\b/i;
const OPENS_LIST = /^\w{1,50} ?[:=] ?[\w.(]{0,20}[[{(]$/;

/** Not a table that has brackets in a name or a remark. */
function isPairLine({ content }: Line): boolean {
  const { groups, after } = groupsIn(content, 3);
  if (groups[0]?.cells.length !== 2) return false;
  const [{ before, cells }] = groups;
  const outside = `${before} ${after}`;
  if (!cells.some(isNumber)) return !/[\p{L}\d]/u.test(outside) && !HEADER.test(cells.join());
  return outside.split(/[\s,;]+/, 50).filter(isNumber).length < 2;
}

const isContent = ({ content }: Line): boolean => !COMMENT_MARK.test(content) && /[\p{L}\d]/u.test(content);

/** GeoGebra gives points capitals, and vectors small letters. */
const DEFINED_POINT = /(?:^|[\s,;"])(\p{Lu}[\p{L}\d_{}']{0,50}) ?= ?\(([^()]{1,200})\)/u;

/** GeoGebra's construction protocol has a row for each object, and only some are points. */
function protocolGrid(text: string, header: Line): Grid | undefined {
  if (!/\bName\b/.test(header.content) || !/\b(Definition|Value|Wert)\b/.test(header.content)) return undefined;
  const [rows, others]: [Row[], number[]] = [[], []];
  for (const { line, content } of linesOf(text)) {
    if (line <= header.line || !isContent({ line, content })) continue;
    const [, name, inside = ''] = DEFINED_POINT.exec(content) ?? [];
    const cells = cellsIn(inside);
    if (cells.length === 2) rows.push({ line, cells: [name, ...cells] });
    else others.push(line);
  }
  if (rows.length === 0) return undefined;
  const notes = others.length > 0 ? [{ text: `${lineAndOthers(others)} defines no point and was left out` }] : [];
  return { rows, delimiter: text.includes(';') ? ';' : ',', isBracketed: true, notes };
}

/** None unless most lines are pairs. */
export function pairGrid(text: string): Grid | undefined {
  const sample = firstOf(linesOf(text), 100, isContent);
  const protocol = sample.length > 0 && protocolGrid(text, sample[0]);
  if (protocol) return protocol;
  const first = sample.findIndex(isPairLine);
  const counting = sample.filter((line, k) => k >= first || /\d/.test(line.content));
  if (first < 0 || 2 * sample.filter(isPairLine).length < counting.length) return undefined;

  const rows: Row[] = [];
  const lines: Row[] = [];
  const [skipped, worded]: number[][] = [[], []];
  for (const { line, content } of linesOf(text)) {
    if (!isContent({ line, content })) continue;
    const { groups } = groupsIn(content, LIMITS.convexPoints);
    if (line < sample[first].line || (groups.length === 0 && !/\d/.test(content))) {
      if (!HEADER.test(content.slice(0, 200)) && !OPENS_LIST.test(content)) skipped.push(line);
      continue;
    }
    if (groups.length === 0 || groups.some(({ cells }) => cells.length !== 2))
      throw new InputError(`line ${line}: expected a pair such as (1, 2)`);
    refuseBeyond(rows.length + groups.length, LIMITS.convexPoints, 'or more pairs');
    // Words may open the first list. Any others may open another, or be a title.
    const isOpening = (k: number): boolean =>
      k === 0 && rows.length === 0 && (groups.length > 1 || /[[{(]\s*$/.test(groups[0].before));
    if (groups.some(({ before }, k) => !isOpening(k) && /[\p{L}[]/u.test(before.replace(/\band\b/, ''))))
      worded.push(line);
    for (const { before, cells } of groups) rows.push({ line, cells: [nameIn(before, groups.length > 1), ...cells] });
    if (groups.length === 2) lines.push({ line, cells: groups.map(({ cells }) => `(${cells.join(', ')})`) });
  }
  const notes: Note[] =
    skipped.length > 0 ? [{ text: `${lineAndOthers(skipped)} holds no pair and was left out` }] : [];
  // Two pairs on every line, with some coming back, are the ends of edges.
  if (2 * lines.length === rows.length && lines.length > 1 && !areDistinct(lines.flatMap(({ cells }) => cells)))
    return { rows: lines, delimiter: ' ', kind: 'edges', notes };

  const names = rows.map(({ cells }) => cells[0]);
  // One word before every pair, as in "POINT (1 2)", names none.
  const isType = names.length > 1 && names.every((name) => name && name === names[0]);
  const isNamed = !isType && names.every(Boolean) && (areDistinct(names) || !names.some(isDigits));
  if (!isNamed) for (const { cells } of rows) cells.shift();
  if (!isNamed && !isType && worded.length > 0)
    notes.push({
      text: `${lineAndOthers(worded)} holds more than pairs, and all the pairs were read as one list; a title needs a # before it`,
    });
  // A comment is a header only if it says nothing else.
  const isHeader = ({ content }: Line): boolean =>
    HEADER.test(content.slice(0, 200)) && !(COMMENT_MARK.test(content) && /\w/.test(content.replace(HEADER, '')));
  const above = firstOf(linesOf(text), 100).findLast((other) => other.line < sample[first].line && isHeader(other));
  if (above) {
    const headings = HEADER.exec(above.content)![0].split(/\W+/);
    rows.unshift({ line: above.line, cells: isNamed ? ['name', ...headings] : headings });
  }
  return { rows, delimiter: text.includes(';') ? ';' : ',', isBracketed: true, notes };
}
