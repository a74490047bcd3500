// A node table with an edge table.
import { expect, test } from 'vitest';
import { readFiles } from '../../src/formats/import';
import { fileOf, graphText, imported } from '../support/imports';
import { AS_GRAPH, AS_POINTS, KITE, fixture } from '../support/tables';

const EDGES = 'Source,Target\nn1,n2\nn2,n3';

test('alone, it asks for the edge table', async () => {
  for (const content of [
    fixture('gephi-nodes.csv'),
    'name,group\na,1\nb,1',
    'id\na\nb',
    'student_id,name\n1,Ann\n2,Bob',
    'student_id,name,height\n1,Ann,170\n2,Bob,180',
    'index,city\n0,Bern\n1,Rome',
    'userId,age\n1,23\n2,35',
    '1,Ann\n2,Bob',
    'Id,Label,Interval\n0,Ann,\n1,Bob,',
  ]) {
    const [{ reading, entries }] = await readFiles([fileOf(content)], AS_GRAPH);
    expect(reading.awaits).toBe('edge table');
    expect(entries[0].read).toThrow('this is a node table');
  }
});

test.each([
  [fixture('gephi-nodes.csv'), EDGES, 'Ann-Bob Bob-Cy'],
  [fixture('gephi-nodes.csv'), 'Ann,Bob\nBob,Cy', 'Ann-Bob Bob-Cy'],
  ['Number,Name\n1,Ann\n2,Bob\n3,Cy', 'from,to\n1,2\n2,3', 'Ann-Bob Bob-Cy'],
  ['1,Ann\n2,Bob\n3,Cy\n4,Di', '1,2\n2,3', 'Ann-Bob Bob-Cy Di'],
  ['userId,age\n1,23\n2,35\n3,41', 'from,to\n1,2\n2,3', '1-2 2-3'],
  ['userId,height\n7,170\n8,180\n9,175', 'from,to\n7,8\n8,9', '7-8 8-9'],
  ['n1,Ann\nn2,Bob\nn3,Cy', EDGES, 'Ann-Bob Bob-Cy'],
  ['id,x,y\nn3,4,3\nn1,0,0\nn2,4,0\nn4,1,5', EDGES, 'n1-n2 n2-n3 n4', '4,3 0,0 4,0 1,5'],
  [',id,x,y\n0,2,0,0\n1,0,4,0\n2,1,4,3', '0 1\n1 2', '0-1 1-2', '0,0 4,0 4,3'],
  ['x,y\n0,0\n4,0\n4,3\n1,5', '0, 1\n1, 3', '0-1 1-3 2', KITE],
  ['x,y\n0,0\n4,0\n4,3', 'from,to\n1,2\n2,3', '1-2 2-3', '0,0 4,0 4,3'],
  [['points.txt', '0 0\n4 0\n4 3'], ['edges.txt', '0.0 1.0\n1.0 2.0'], '0-1 1-2', '0,0 4,0 4,3'],
])('%j and %j, in either order', async (nodes, edges, graph, points) => {
  for (const files of [
    [nodes, edges],
    [edges, nodes],
  ]) {
    const { record } = await imported(files, {});
    expect(graphText(record)).toBe(graph);
    if (points) expect(record.points.join(' ')).toBe(points);
  }
});

test('an end must be there, once', async () => {
  await expect(imported(['id,x,y\nn1,0,0\nn2,1,0', EDGES], {})).rejects.toThrow(
    'line 3 of the edge table: the node table has no "n3"',
  );
  await expect(imported(['id,x,y\nn1,0,0\nn2,1,0\nn3,0,1\nn1,2,2', EDGES], {})).rejects.toThrow(
    '"n1" twice, on lines 2 and 5',
  );
});

test('two tables of one kind stay two', async () => {
  expect(await readFiles([EDGES, '0 1\n1 2\n2 0'].map(fileOf), AS_GRAPH)).toHaveLength(2);
  expect(await readFiles(['x,y\n0,0\n4,0\n4,3', '0 1\n1 2\n2 0'].map(fileOf), AS_POINTS)).toHaveLength(2);
});

test('one file may hold both under their counts', async () => {
  for (const text of ['3 2\n0 0\n4 0\n4 3\n1 2\n2 3', '3\n0 0\n4 0\n4 3\n2\n1 2\n2 3']) {
    const { record } = await imported([text], {});
    expect([record.points.join(' '), graphText(record)]).toEqual(['0,0 4,0 4,3', '1-2 2-3']);
  }
});
