// Tables in doubt, the options that settle them, and what is said of them.
import { expect, test } from 'vitest';
import { readFiles } from '../../src/formats/import';
import { Doubt } from '../../src/formats/reading';
import { fileOf, graphText, imported } from '../support/imports';
import { AS_GRAPH, AS_POINTS, GMT, KITE, NAMED, PAW, expectNote, fixture } from '../support/tables';

test.each([
  ['Evelyn Jefferson E1 {}\nLaura Mandeville E1 {}', 'line 1: expected two ends, and found 3 words'],
  ['AB\nBC\nCA\nCD', 'if it is an edge, write A-B'],
  ['a pp b\nb pp c', 'which two of the 3 columns'],
  ['x1,y1,x2,y2\n0,0,4,0\n4,0,4,3', 'which two of the 4 columns'],
  ['1 2\n2 3 4\n3 1', 'line 2: it has 3 cells, and line 1 has 2: if each row is a vertex'],
  ['a;b\nb;c;d\ne\nf; a ;g;h; i', '--kind adjacency'],
  ['0 0 4 0\n4 0 4 3\n4 3 0 0', 'which two of the 4 columns'],
  ['source,target,from,to\n1,2,3,4', 'more than one pair'],
  ['4 5\n1 2 9\n2 3 9\n3 4 9', 'line 1: it announces 5 edges, and 3 follow'],
  ['5\n0.5 0\n4 0\n4 3', 'line 1: it announces 5 rows, and 3 follow'],
  [`${GMT}0 2\n1 {}`, 'line 4: it announces 2 neighbours, and 1 follow'],
  ['source,target\na,#N/A\nb,c', 'line 2: "#N/A" is a spreadsheet\'s error'],
  ['source,target\n"a"b,c\nd,e\n"f",g', 'line 2: a quotation mark'],
  ['(1, 2)\n(2, 3)\n(3, 4, 5)', 'line 3: expected a pair'],
  ['     [,1] [,2]\n[1,] ', 'line 1'],
  ['(1, 2), (3), (4, 5)', 'line 1: expected a pair'],
  ['# only\n# comments', 'starts no known format'],
])('%j is refused', (text, cause) => expect(imported([text], AS_GRAPH)).rejects.toThrow(cause));

test.each([
  [fixture('pandas-k5-minus-edge.csv'), { header: true }, '0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4'],
  [fixture('uv-header.csv'), { header: false }, 'a-b a-c b-c u-v'],
  [fixture('n-m-header.txt'), { header: false }, '1-2 1-3 1-4 2-3 3-4 4-5'],
  [fixture('numpy-float-edges.txt'), { kind: 'edges' }, '0-1 0-2 0-3 1-2'],
  ['4 9\n1 2\n1 3\n2 3\n3 4', { header: true }, PAW],
  ['a pp b\nb pp c', { columns: [0, 2] }, 'a-b b-c'],
  ['a pp b\nb pp c', { columns: ['1', '3'] }, 'a-b b-c'],
  ['who,how,whom\na,pp,b\nb,pp,c', { columns: ['Who', 'whom'] }, 'a-b b-c'],
  ['1 2 3\n3 4', { kind: 'adjacency' }, '1-2 1-3 3-4'],
  ['0 1\n1 0', { kind: 'matrix' }, '0-1'],
  ['source,target,x,y\n1,2,0,0\n2,3,0,0', { kind: 'edges' }, '1-2 2-3'],
])('%j with %j leaves no doubt', async (content, options, graph) => {
  const { record, said } = await imported([content], { ...AS_GRAPH, ...options });
  expect([graphText(record), said]).toEqual([graph, '']);
});

test.each([
  [{ header: 'yes' }, '"header" is true or false'],
  [{ kind: 'graph' }, 'no kind of table "graph"'],
  [{ columns: [1] }, 'the columns are source and target'],
  [{ columns: [1, 1] }, 'must differ'],
  [{ columns: ['a', '9'] }, 'no column "9": the table has columns 1 to 2'],
  [{ game: 'chess' }, 'chess'],
])('the options %j are refused', (options, cause) =>
  expect(imported(['a,b\n1,2\n2,3'], options)).rejects.toThrow(cause),
);

test.each([
  'source,target,x1,y1,x2,y2\na,b,0,0,4,3\nc,b,4,0,4,3',
  'node1,x1,y1,node2,x2,y2\na,0,0,b,4,3\nc,4,0,b,4,3',
  'to,from,x1,y1,x2,y2\nb,a,4,3,0,0\nb,c,4,3,4,0',
  'from,to,to_lat,to_lon,from_lat,from_lon\na,b,3,4,0,0\nc,b,3,4,0,4',
  'x,y,xend,yend,from,to\n0,0,4,3,a,b\n4,0,4,3,c,b',
  'source,x,y,target,x,y\na,0,0,b,4,3\nc,4,0,b,4,3',
  'u,v,ux,uy,vx,vy\na,b,0,0,4,3\nc,b,4,0,4,3',
])('the ends have their places in %j', async (text) => {
  const { record, said } = await imported([text], AS_GRAPH);
  expect([graphText(record), record.points.join(' ')]).toEqual(['a-b b-c', '0,0 4,3 4,0']);
  expect(said).not.toContain('not used');
});

test('a vertex at two places has none', async () => {
  const { said } = await imported(['from,to,x1,y1,x2,y2\na,b,0,0,4,3\nc,b,4,0,4,4'], AS_GRAPH);
  expect(said).toBe('the coordinates were not used: "b" is at one place on line 2 and at another on line 3');
});

test('the header of an adjacency list makes no vertices', async () => {
  const { record, said } = await imported(['Name,Friend 1,Friend 2\na,b,c\nb,c\nc,d'], { kind: 'adjacency' });
  expect([graphText(record), said]).toEqual([NAMED, expect.stringContaining('line 1 was read as a header')]);
});

test('with no game, named rows under u and v are points, with a note', async () => {
  const { record, said } = await imported(['id,u,v\nA,1,2\nB,5,2\nC,1,8'], { gameForBoards: 'triangle' });
  expect([record.points.join(' '), said]).toEqual(['1,2 5,2 1,8', expect.stringContaining('--kind edges')]);
});

test('with no game, typed pairs with gaps are points, and a comment may head pairs in brackets', async () => {
  const options = { gameForBoards: 'triangle' };
  const { record, said } = await imported(['24, 15\n72, 57\n12, 26'], options);
  expect([record.points.join(' '), said]).toEqual(['24,15 72,57 12,26', expect.stringContaining('--kind edges')]);
  expect(graphText((await imported(['# From, To\n(0, 1), (0, 2)'], options)).record)).toBe('0-1 0-2');
});

test.each([
  ['2, 4\n0, 4\n3, 1', '2,4 0,4 3,1'],
  ['u, v\n3, 65\n22, 49\n60, 73', '3,65 22,49 60,73'],
])('with no game, the typed pairs %j are points, with a note', async (text, points) => {
  const { record, said } = await imported([text], { gameForBoards: 'triangle' });
  expect([record.points.join(' '), said]).toEqual([points, expect.stringContaining('--kind edges')]);
});

test.each([
  ['u,v', /may be points.*--kind points/],
  ['i,j', /may be points.*--kind points/],
  ['parent,child', undefined],
])('with no game, whole numbers under %s are edges, with a note if it could head points', async (header, note) => {
  const { record, said } = await imported([`${header}\n1,2\n1,3\n2,3\n3,4`], {});
  expect(graphText(record)).toBe(PAW);
  expectNote(said, note);
});

test('pairs that start at the origin are points', async () => {
  const text = '(0, 0)\n(4, 0)\n(4, 3)\n(1, 5)';
  expect((await imported([text], { gameForBoards: 'triangle' })).record.points.join(' ')).toBe(KITE);
  await expect(imported([text], AS_GRAPH)).rejects.toThrow('these look like coordinates');
});

test('a reading says what the table was taken for, also when it is refused', async () => {
  expect((await imported([fixture('k33-names.csv')], {})).summary).toBe(
    'edge table, header on line 1, 6 vertices, 9 edges',
  );
  const [{ reading, entries }] = await readFiles([fileOf('# pairs\n1,2\n2,3')]);
  expect(reading.table).toMatchObject({ width: 2, columns: [], rows: [{ line: 2, cells: ['1', '2'] }, { line: 3 }] });
  expect(entries[0].read).toThrow(Doubt);
});

test('errors use the lines and names of the file', async () => {
  const crossed = 'from,to\nA,Old Town\nOld Town,C\nC,C2\nA,C2\nA,C\nOld Town,C2';
  await expect(imported([crossed], { game: 'coloring' })).rejects.toThrow(
    'edge A–C (line 6) crosses edge “Old Town”–C2 (line 7)',
  );
  await expect(imported(['name,x,y\nA,0,0\nB,1,0\nC,0,1\nD,1,0'], AS_POINTS)).rejects.toThrow(
    'lines 3 and 5 (B and D)',
  );
});

test('a file that is no batch gets one error, and a batch one for each bad line', async () => {
  const many = (line) => `${line}\n`.repeat(300);
  for (const text of [
    many('banana'),
    many('{"a":1}'),
    `DQc\n${many('pear')}`,
    JSON.stringify(Array(300).fill({ a: 1 })),
  ])
    await expect(
      readFiles([fileOf(text)]).then(([{ entries }]) => entries.length === 1 && entries[0].read()),
    ).rejects.toThrow(/./);
  const [{ reading, entries }] = await readFiles([fileOf(`DQ\n${many('DQc')}`)]);
  expect([reading.summary, entries[300].line]).toEqual(['graph6, 301 lines', 301]);
  expect(entries[0].read).toThrow('has 3 characters');
});

test('a table past the limit is refused by its count of rows', () =>
  expect(imported([`"unclosed,\n${'1,2\n'.repeat(210_000)}`], AS_GRAPH)).rejects.toThrow(
    '210,001 lines are past the limit of 200,000',
  ));
