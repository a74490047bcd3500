// A node table and an edge table make one drawing.
import { InputError } from '../../../games/errors';
import type { Edge } from '../../../games/geometry/basics';
import { quote } from '../../../games/reading';
import { foldEdges } from '../fold';
import { namesFor } from '../numbering';
import type { Note } from '../reading';
import type { Source } from '../source';
import { wholeOf } from './numbers';
import { type Row, columnOf } from './rows';
import type { Table } from './table';
import { spaced } from './vertices';

interface Key {
  /** One for each row of the node table. */
  ids: string[];
  /** What the first row is called, if rows go by their places. */
  base?: number;
}

/** From the strictest. */
const SPELLINGS = [
  spaced,
  (cell: string): string => wholeOf(cell)?.replace(/^0+(?=\d)/, '') ?? spaced(cell).toLowerCase(),
];

/** The ends may be the node table's IDs or its labels. If it has no IDs, they may count its rows. */
export function joinEdges(nodes: Table, vertices: Source, ends: readonly Row[], directed = false): Source {
  const named: Key[] = nodes.labels.toReversed().map((column) => ({ ids: columnOf(nodes.body, column) }));
  // A row index that pandas or R added comes last in `labels`, but an ID column counts for more.
  if (nodes.labels.length > 1 && nodes.labels.at(-1) === 0 && !nodes.header?.cells[0]) named.push(named.shift()!);
  const isNumbered = named.some(({ ids }) => ids.every((id) => wholeOf(id) !== undefined));
  const byPlace = (isNumbered ? [] : [0, 1]).map((base) => ({ base, ids: nodes.body.map((_, v) => String(v + base)) }));

  let closest: { row: Row; end: string; matched: number } | undefined;
  for (const { ids, base } of [...named, ...byPlace])
    for (const spell of base === undefined ? SPELLINGS : SPELLINGS.slice(1)) {
      const indices = new Map(ids.map((id, v) => [spell(id), v]));
      const matched = ends.findIndex(({ cells }) => cells.some((end) => !indices.has(spell(end))));
      if (matched >= 0) {
        const row = ends[matched];
        if (!closest || matched > closest.matched)
          closest = { row, end: row.cells.find((end) => !indices.has(spell(end)))!, matched };
        continue;
      }
      const twice = ids.findIndex((id, v) => indices.get(spell(id)) !== v);
      if (twice >= 0)
        throw new InputError(
          `the node table has ${quote(ids[twice])} twice, on lines ${nodes.body[twice].line} and ${nodes.body[indices.get(spell(ids[twice]))!].line}`,
        );
      const pairs = ends.map(({ cells: [u, v] }): Edge => [indices.get(spell(u))!, indices.get(spell(v))!]);
      const names = vertices.names ?? namesFor(ids);
      const folded = foldEdges(pairs, { directed, names, lines: ends.map(({ line }) => line) });
      const counting: Note[] =
        base === undefined ? [] : [{ text: `the edges' ends were read as counting the points from ${base}` }];
      return { ...vertices, names, ...folded, notes: [...(vertices.notes ?? []), ...counting, ...folded.notes] };
    }
  throw new InputError(`line ${closest!.row.line} of the edge table: the node table has no ${quote(closest!.end)}`);
}
