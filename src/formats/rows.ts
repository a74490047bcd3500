// Splits a table's text into cells, in each way that could be meant.
import Papa from 'papaparse';
import { InputError } from '../../games/errors';

export interface Row {
  line: number;
  cells: string[];
}

export interface Grid {
  rows: Row[];
  delimiter: string;
}

const tidy = (cell: string): string => cell.replace(/[\u200b\ufeff]|\p{Cc}+$/gu, '').trim();
// Not a column headed #, a name such as #3, or a spreadsheet's #DIV/0!, whose row must not vanish.
const isComment = (first: string): boolean => /^(#(?!$|\d|[A-Z/0]+[!?]|N\/A)|\/\/|%|sep=)/.test(first);

function parsed(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let [line, position] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, meta, errors }) {
      if (errors.some(({ code }) => code === 'MissingQuotes'))
        throw new InputError(`line ${line}: a quotation mark is never closed`);
      const cells = data.map(tidy);
      // The rule under a Markdown table's header holds no data.
      if (cells.some((cell) => /[^-:|]/.test(cell)) && !isComment(cells[0])) rows.push({ line, cells });
      for (; position < meta.cursor; position++) if (text[position] === '\n') line++;
    },
  });
  return rows;
}

const PAIR = /[([]\s*([^()[\]]*?\d[^()[\]]*?)\s*[)\]]/g;

/** "(1, 2)", "A = (1,5; 2,5)", or several such on a line. Null unless most lines are so. */
function bracketed(text: string): Grid | null {
  const lines = text
    .split('\n')
    .map((content, index) => ({ content, line: index + 1 }))
    .filter(({ content }) => /\d/.test(content) && !isComment(content));
  const cellsOf = (inside: string): string[] =>
    inside.split(inside.includes(';') ? ';' : /,\s/.test(inside) ? /,\s+/ : /,|\s+/).map(tidy);
  const pairsIn = (content: string): RegExpExecArray[] =>
    [...content.matchAll(PAIR)].filter(([, inside]) => cellsOf(inside).length === 2);
  const first = lines.findIndex(({ content }) => pairsIn(content).length > 0);
  if (first < 0 || 2 * lines.filter(({ content }) => pairsIn(content).length > 0).length < lines.length) return null;
  const rows = lines.slice(first).flatMap(({ content, line }) => {
    const pairs = pairsIn(content);
    if (pairs.length === 0) throw new InputError(`line ${line}: expected a pair such as (1, 2)`);
    return pairs.map((pair, k) => {
      const before = content.slice(k === 0 ? 0 : pairs[k - 1].index + pairs[k - 1][0].length, pair.index);
      const name = before.replace(/^[\s,;"[]+|[\s,;:="[]+$/g, '');
      return { line, cells: [...(/\p{L}/u.test(name) ? [name] : []), ...cellsOf(pair[1])] };
    });
  });
  // A header may stand above the pairs, with or without brackets of its own.
  const header = /\b(x\W+y|y\W+x|source\W+target|from\W+to)\b/i
    .exec(text.slice(0, text.indexOf(lines[first].content)))?.[0]
    .split(/\W+/);
  const isNamed = rows.every(({ cells }) => cells.length === 3);
  const body = isNamed ? rows : rows.map(({ line, cells }) => ({ line, cells: cells.slice(-2) }));
  return {
    rows: header ? [{ line: 0, cells: isNamed ? ['name', ...header] : header }, ...body] : body,
    delimiter: text.includes(';') ? ';' : ',',
  };
}

/** The likeliest first. */
export function* gridsOf(text: string): Generator<Grid> {
  const pairs = bracketed(text);
  if (pairs) yield pairs;
  for (const delimiter of ['\t', ';', ',', '|', ' ']) {
    const source = delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, '') : text;
    const rows = source.includes(delimiter) ? parsed(source, delimiter) : [];
    if (rows.length > 0 && 2 * rows.filter(({ cells }) => cells.length > 1).length >= rows.length)
      yield { rows, delimiter };
  }
}
