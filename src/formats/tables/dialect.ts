// Chooses how a table is split, from its first lines, and then splits it once.
import { unlessRefused } from '../../../games/errors';
import type { TextFile } from '../part';
import { firstOf, linesOf } from '../text';
import { ARROW, arrowGrid, hasDirection } from './arrows';
import { graphListGrid } from './graph-lists';
import { isIdHeading, isLabelHeading, namedPairs } from './headings';
import { pairGrid } from './pairs';
import { nestedGrid, withPlainLabels } from './printed';
import { COMMENT_MARK, type Grid, type Row, splitRows } from './rows';

/** The likeliest first. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
const [SAMPLE_LINES, SAMPLE_LINE_LENGTH] = [100, 5000];

const isPlainNumber = (cell: string): boolean => /^[-+−]?\d+([.,]\d+)?(e[-+]?\d+)?$/i.test(cell);

function delimiterOf(text: string): string | undefined {
  const isData = (content: string): boolean => !COMMENT_MARK.test(content) || /^#[^\s#]/.test(content);
  const lines = firstOf(linesOf(text), SAMPLE_LINES, ({ content }) => isData(content) && /[^\s,;]/.test(content));
  const sample = lines.map(({ content }) => content.slice(0, SAMPLE_LINE_LENGTH)).join('\n');
  const splits = DELIMITERS.flatMap((delimiter) => {
    const all: Row[] = [];
    unlessRefused(
      () => splitRows(sample, delimiter, all),
      () => all,
    );
    const rows = all.filter(({ marked, cells }) => !marked || cells.length > 1);
    const split = rows.filter(({ cells }) => cells.length > 1);
    // Half of an adjacency list may be vertices alone, or more.
    const isEnough = 2 * split.length >= rows.length || isOfVertices(rows);
    return split.length > 0 && isEnough ? [{ delimiter, rows: split }] : [];
  });
  const headed = splits.find(
    ({ delimiter, rows }) =>
      rows.some(({ cells, marked }) => !marked && namedPairs(cells).length > 0) &&
      (delimiter !== ' ' || !rows.some(({ cells }) => /[,;]$/.test(cells[0]))),
  );
  // "1,5 2,5" has decimal commas.
  const numeric = splits.map(
    ({ rows }) => rows.filter(({ cells }) => cells.filter(Boolean).every(isPlainNumber)).length,
  );
  return (headed ?? splits[numeric.indexOf(Math.max(...numeric))])?.delimiter;
}

function isOfVertices(rows: readonly Row[]): boolean {
  const neighbours = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  return rows.every(({ cells }) => cells.length > 1 || neighbours.has(cells[0]) || isPlainNumber(cells[0]));
}

/** A node table may have just one column. */
function isListOfNodes(text: string): boolean {
  const [{ content }] = firstOf(linesOf(text), 1);
  return isIdHeading(content) || isLabelHeading(content);
}

/** None if the text is no table. */
export function gridOf({ name, text }: TextFile): Grid | undefined {
  const file = { name, text: withPlainLabels(text) };
  const special = graphListGrid(file) ?? nestedGrid(file.text) ?? pairGrid(file.text) ?? arrowGrid(file.text);
  if (special) return special;
  const delimiter = delimiterOf(file.text) ?? (isListOfNodes(file.text) ? ',' : undefined);
  if (!delimiter) return undefined;
  const rows = splitRows(file.text, delimiter);
  const data = rows.filter(({ marked }) => !marked);
  if (data.length === 0 || !data.every(({ cells }) => cells.length === 3 && ARROW.test(cells[1])))
    return { rows, delimiter };
  const arrows = data.map(({ cells }) => cells.splice(1, 1)[0]);
  return { rows, delimiter, kind: 'edges', isDirected: arrows.some(hasDirection) };
}
