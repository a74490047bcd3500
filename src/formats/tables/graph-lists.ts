// Lists that show by their very form that they hold a graph: networkx's, igraph's LGL, Python's, and "a: b c".
import { InputError } from '../../../games/errors';
import { quote } from '../../../games/reading';
import { counted } from '../../../games/words';
import { type TextFile, extensionOf } from '../part';
import type { Note } from '../reading';
import { type Line, firstOf, linesOf } from '../text';
import { colonGrid, isColonList } from './colon-lists';
import { isDigits, isNumber } from './numbers';
import { dictionaryGrid } from './python';
import { COMMENT_MARK, type Grid, type Row, columnOf, splitRows } from './rows';

const SAMPLE = 100;

/** Where the dictionary of attributes starts that networkx puts after an edge, or −1. */
const attributesAt = (content: string): number => (content.endsWith('}') ? content.search(/[\s,;|]\{['"}\d]/) : -1);
const hasAttributes = ({ content }: Line): boolean =>
  attributesAt(content) > 0 && !/^[#%] /.test(content) && /[:{][^,]*\}$|: /.test(content.slice(-200));

export function graphListGrid({ name, text }: TextFile): Grid | undefined {
  const head = firstOf(linesOf(text), SAMPLE);
  // networkx starts an adjacency list with three comments: the command, the time and the graph's name.
  const isStamped = head[0].content.startsWith('#') && /^# GMT \w{3} /.test(head[1]?.content ?? '');
  const sample = head.filter(({ content }) => !COMMENT_MARK.test(content));
  const dictionary = dictionaryGrid(text);
  if (dictionary) return dictionary;
  if (isStamped || head.some(hasAttributes)) return networkxGrid(text, isStamped, head);
  if (extensionOf(name) === 'lgl' || isLgl(head)) return lglGrid(text);
  if (isColonList(sample)) return colonGrid(text);
  if (extensionOf(name) !== 'adjlist') return undefined;
  return { rows: splitRows(text, ' '), delimiter: ' ', kind: 'adjacency' };
}

function networkxGrid(text: string, isStamped: boolean, head: readonly Line[]): Grid | undefined {
  const withAttributes = new Set<number>();
  const bare: string[] = [];
  for (const { line, content } of linesOf(text)) {
    const end = attributesAt(content);
    if (end > 0) withAttributes.add(line);
    const isComment = isStamped ? line <= 3 && content.startsWith('#') : end < 0 && COMMENT_MARK.test(content);
    bare[line - 1] = isComment || content.startsWith('# ') ? '' : end > 0 ? content.slice(0, end) : content;
  }
  const example = head.find(hasAttributes)?.content;
  const outsideTuples = bare
    .slice(0, SAMPLE)
    .join('\n')
    .slice(0, 10_000)
    .replace(/\([^()]*\)/g, '');
  const mark = example?.[attributesAt(example)] ?? ['\t', ';', ','].find((one) => outsideTuples.includes(one));
  const delimiter = mark && /[\t,;|]/.test(mark) ? mark : ' ';
  const rows = splitRows(bare.join('\n'), delimiter).map(({ line, cells }) => ({ line, cells }));
  const grid = { delimiter, writer: 'networkx' };
  if (withAttributes.size === 0) return { ...grid, rows, kind: 'adjacency', notes: splitNames(rows) };
  if (!withAttributes.has(rows[0]?.line)) {
    // Any other table may have a header, and JSON in its last column.
    const isMultiline = isStamped || (rows[0]?.cells.length === 2 && isDigits(rows[0].cells[1]));
    if (!isMultiline || rows.some(({ line, cells }) => withAttributes.has(line) && cells.length > 1 && !isStamped))
      return undefined;
    return { ...grid, rows: joinNeighbours(rows), kind: 'adjacency' };
  }
  const odd = rows.find(({ cells }) => cells.length !== 2);
  if (odd) throw unclearNames(odd, 'two ends');
  return { ...grid, rows, kind: 'edges' };
}

/** networkx gives each vertex one row, and does not quote a name that has spaces. */
function splitNames(rows: readonly Row[]): Note[] {
  const vertices = new Set(columnOf(rows, 0));
  const odd = rows.find(({ cells }) => cells.some((cell) => !vertices.has(cell)));
  if (!odd) return [];
  const name = quote(odd.cells.find((cell) => !vertices.has(cell)));
  return [
    {
      text: `${name} on line ${odd.line} has no row, so a name may have been split at a space; if so, write the list with another delimiter`,
    },
  ];
}

const unclearNames = ({ line, cells }: Row, expected: string): InputError =>
  new InputError(
    `line ${line}: expected ${expected}, and found ${counted(cells.length, 'word')}; if names have spaces, write the list with another delimiter`,
  );

/** In a multiline adjacency list, a vertex and its degree are followed by that many neighbours, one a line. */
function joinNeighbours(rows: readonly Row[]): Row[] {
  const joined: Row[] = [];
  for (let k = 0; k < rows.length;) {
    const { line, cells } = rows[k];
    if (cells.length !== 2 || !isDigits(cells[1])) throw unclearNames(rows[k], 'a vertex and its degree');
    const neighbours = rows.slice(k + 1, (k += 1 + Number(cells[1])));
    const odd = neighbours.find((row) => row.cells.length !== 1);
    if (odd) throw unclearNames(odd, 'one neighbour');
    if (k > rows.length)
      throw new InputError(`line ${line}: it announces ${cells[1]} neighbours, and ${neighbours.length} follow`);
    joined.push({ line, cells: [cells[0], ...neighbours.map((row) => row.cells[0])] });
  }
  return joined;
}

/** "# a" names a vertex. Each line under it is a neighbour, perhaps with a weight. */
function isLgl(head: readonly Line[]): boolean {
  const words = head.map(({ content }) => content.split(/\s+/, 3));
  if (words[0][0] !== '#' || words.some((line) => line.length > 2 || line.join('').includes(','))) return false;
  const vertices = new Set<string>();
  let current = '';
  for (const [first, second] of words)
    if (first === '#') vertices.add((current = second));
    else if (first === current || (second !== undefined && !isNumber(second))) return false;
  const neighbours = words.filter(([first]) => first !== '#');
  return vertices.size > 1 && neighbours.some(([first]) => vertices.has(first));
}

function lglGrid(text: string): Grid {
  const rows: Row[] = [];
  for (const { line, content } of linesOf(text)) {
    const [first, second = ''] = content.split(/\s+/, 2);
    if (first === '#') rows.push({ line, cells: [second] });
    else if (rows.length > 0) rows.at(-1)!.cells.push(first);
    else throw new InputError(`line ${line}: an LGL file starts with # and a vertex`);
  }
  return { rows, delimiter: ' ', kind: 'adjacency', writer: 'LGL' };
}
