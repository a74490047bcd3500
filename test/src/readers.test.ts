import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../games/errors';
import { runs } from '../support/boards';
import { importOf, replaysOf, seenIn } from '../support/files';
import { NODE, SAMPLES, ipe, marks } from '../support/samples';

test.each(Object.entries(SAMPLES))('reads %s', async (_, [text, wanted, ...notes]) => {
  const seen = await seenIn(text);
  expect(seen).toMatchObject(wanted);
  for (const note of notes) expect(seen.notes).toContain(note);
  if (notes.length === 0) expect(seen.notes).toBe('');
});

test('a .poly file takes its points from its .node file, and a .gr file from its .co file', async () => {
  const poly = '0 2 0 1\n2 0\n1 1 2\n2 2 4\n0\n';
  for (const files of [
    { 'a.poly': poly, 'a.node': NODE },
    { 'a.node': NODE, 'a.poly': poly },
    { 'a.gr': 'p sp 4 2\na 1 2 1\na 2 4 1\n', 'a.co': 'p aux sp co 4\nv 1 0 0\nv 2 4 0\nv 3 4 3\nv 4 0 3\n' },
  ])
    expect(await seenIn(files)).toMatchObject({ points: '0,0 4,0 4,3 0,3', edges: '1-2 2-4' });
  await expect(replaysOf(poly)).rejects.toThrow('has its points in the .node file');
});

test.each([
  ['0 1 4\n1 2 5 6\n', 'an adjacency list'],
  ['0 2 3 4\n1 2 3\n', 'another'],
  ['3 2\n1 2 7\n2 3 9\n', 'counts and weighted edges'],
  ['<x>,<y>\n0,0\n4,0\n4,3\n', 'headings in angle brackets'],
  ['# points\n#\nx,y\n0,0\n4,0\n4,3\n', 'an empty comment'],
])('%j is a table, with %s', async (text) => expect((await importOf(text, 'planarity')).reading.table).toBeDefined());

test('a spare field after the count of segments is ignored', async () =>
  expect((await seenIn(`${NODE}\n2 0 0\n1 1 2\n2 2 4\n0\n`)).edges).toBe('1-2 2-4'));

test.each(['constructor', '__proto__', 'toString', 'Constructor'])('a vertex may be called %s', async (name) => {
  for (const text of [
    `graph { ${name} -- b -- c }`,
    `graph [ node [ id "${name}" ] node [ id "b" ] node [ id "c" ] edge [ source "${name}" target "b" ] edge [ source "b" target "c" ${name} 1 ] ]`,
    `<graphml><graph><edge source="${name}" target="b" ${name}="1"/><edge source="b" target="c"/></graph></graphml>`,
    `{"nodes":{"${name}":{},"b":{},"c":{}},"edges":[["${name}","b"],["b","c"]]}`,
    `{"${name}":["b"],"b":["c"]}`,
    `from,to\n${name},b\nb,c`,
    `${name}: b\nb: c`,
    `${name} b {}\nb c {}`,
  ])
    expect((await seenIn(text)).edges).toBe(`${name}-b b-c`);
});

test.each([
  ['digraph { node [shape=record]; a [label="<f0> |<f1> G"]; b [label=B]; a:f0 -> b }', { names: 'a|B' }, 'by its ID'],
  ['graph { a [label="x|y"]; a -- b }', { names: 'x|y|b' }, ''],
  ['graph { node [pos="1,2"]; a -- b }', { edges: 'a-b' }, 'the default "pos" in node [ ] was not applied'],
  ['{"0":[1,2],"1":[0,2],"2":[0,1]}', { edges: '0-1 0-2 1-2' }, ''],
  ['{"x":["y"],"y":["x","z"],"z":["y"]}', { edges: 'x-y y-z' }, ''],
  ['{"a":{"b":{"weight":2}},"b":{"c":{}}}', { edges: 'a-b b-c' }, ''],
  ['{"0":[0,0],"1":[2,0],"2":[0,1]}', { points: '0,0 2,0 0,1' }, ''],
  ['{"A":[0,0],"B":[4,0],"C":[0,3]}', { points: '0,0 4,0 0,3', names: 'A|B|C' }, ''],
  ['{"source":[0,1],"target":[1,2]}', { edges: '0-1 1-2' }, ''],
  ['{"adjacency":{"a":["b"],"b":["a","c"]}}', { edges: 'a-b b-c' }, ''],
  ['{"name":"G","graph":{"a":["b"],"b":["c"]}}', { edges: 'a-b b-c' }, ''],
  ['{"a":{"a":0,"b":2,"c":0},"b":{"a":2,"b":0,"c":1},"c":{"a":0,"b":1,"c":0}}', { edges: 'a-b b-c' }, ''],
  ['{"a":{"a":null,"b":2,"c":null},"b":{"a":0,"b":0,"c":5},"c":{"a":0,"b":0,"c":0}}', { edges: 'a-b b-c' }, 'directed'],
  ['{"0":[0,1,0],"1":[1,0,1],"2":[0,1,0]}', { edges: '0-1 1-2' }, ''],
  [
    JSON.stringify(
      [
        [0, 1, 0],
        [1, 0, 1],
        [0, 1, 0],
      ],
      null,
      1,
    ),
    { edges: '0-1 1-2' },
    '',
  ],
  ['{"edges":[[0,1]],"pos":{"0":[0,0],"1":[4,0]}}', { points: '0,0 4,0', edges: '0-1' }, ''],
  ['{"nodes":[0,1,2],"edges":[[0,1]],"pos":{"0":[0,0]}}', { edges: '0-1' }, 'not used: "pos"'],
  [
    '<graphml><graph><node id="a"><data key="x" value="1"/><data key="y" value="2"/></node></graph></graphml>',
    { points: '1,2' },
    '',
  ],
  ['{"adjacency":[[1,2],[0],[0]]}', { edges: '0-1 0-2' }, ''],
  ['{"nodes":[0,1,2],"adjacency":[[0,1,1],[1,0,0],[1,0,0]]}', { edges: '0-1 0-2' }, ''],
  ['{"nodes":["a","b"],"edges":[{"sourceID":"b","targetID":"a"}]}', { edges: 'b-a' }, ''],
  ['{"edges":[{"Source":"b","Target":"a"},{"from_node":"a","to_node":"c"}]}', { edges: 'b-a a-c' }, ''],
  [
    '{"data":[{"name":"a","x":0,"y":1},{"name":"b","x":2,"y":3}],"links":[{"source":1,"target":0}]}',
    { points: '0,1 2,3', edges: 'b-a' },
    '',
  ],
  ['{"graph":{},"nodes":[{"id":1},{"id":2},{"id":0}],"links":[{"source":0,"target":1}]}', { edges: '0-1' }, ''],
  [
    '{"graph":[],"nodes":[{"id":1},{"id":2},{"id":0}],"links":[{"source":0,"target":1}]}',
    { edges: '1-2' },
    'not their IDs',
  ],
  ['{"nodes":[{"id":1},{"id":2},{"id":3}],"links":[{"source":0,"target":2}]}', { edges: '1-3' }, 'not their IDs'],
  [
    '<graphml><graph><node id="1" positionX="1" positionY="2" mainText="a" size="9"/><node id="2" positionX="3" positionY="4" mainText="b"/><edge source="1" target="2" weight="7"/></graph></graphml>',
    { points: '1,2 3,4', edges: 'a-b' },
    'not used: "size", "weight"',
  ],
  ['{"edges":[[0,1,2],[0,2,3]]}', { edges: '0-1 0-2' }, 'the third was left out'],
])('reads %s', async (text, wanted, note) =>
  expect(await seenIn(text)).toMatchObject({ ...wanted, notes: note && expect.stringContaining(note) }),
);

test.each(['{"a":1}', '{"a":[1,2,3]}', '[{"a":1}]'])('%s is refused with what is read', (text) =>
  expect(replaysOf(text)).rejects.toThrow('this JSON is none of those that are read'),
);

test('points beside the nodes are the targets of point-set, and are scaled with them', async () => {
  const nodes = '[{"id":0,"x":0,"y":0},{"id":1,"x":4,"y":3},{"id":2,"x":4,"y":0}]';
  const text = `{"nodes":${nodes},"points":[[0.1,0.3],[0.2,0.2],[0.3,0.1]],"edges":[[0,1]]}`;
  const [{ record }] = await replaysOf(text, 'point-set');
  expect([record.points.join(' '), record.targets.join(' ')]).toEqual(['0,0 40,30 40,0', '1,3 2,2 3,1']);
});

const gmlNodes = (ids) => ids.replace(/./g, 'node [ id $& ] ');

test.each([
  ['graph { a -- b -- c } // one\ndigraph { a -> b -> c -> d }', ['graph 1', 'graph 2']],
  [`graph [ ${gmlNodes('012')} ] graph [ ${gmlNodes('0123')} ]`, ['graph 1', 'graph 2']],
  [
    '<graphml><graph><edge source="a" target="b"/><edge source="b" target="c"/></graph><graph><node id="d"/><node id="a"/><node id="b"/><node id="c"/></graph></graphml>',
    ['graph 1', 'graph 2'],
  ],
  ['{"points":[[0,0],[1,1],[0,1]]}\n\n{"points":[[0,0],[1,1],[2,0],[0,1]]}\n', ['line 1', 'line 3']],
  [ipe(marks('0 9', '0 0', '9 9'), marks('0 9', '0 0', '9 9', '5 0')), ['page 1', 'page 2']],
  [
    ipe(`<layer name="a"/><layer name="b"/><view layers="a"/><view layers="a b"/><view layers="b a"/>
${marks('0 9', '0 0', '9 9')}<use layer="b" name="mark/box(sx)" pos="5 0"/>`),
    ['page 1, view 1', 'page 1, view 2'],
  ],
])('%j holds two graphs', async (text, places) => {
  const { entries } = await importOf(text);
  expect(entries.map(({ place }) => place)).toEqual(places);
  expect(entries.map((entry) => entry.read().record.points.length)).toEqual([3, 4]);
});

test('order types are bytes or little-endian words, counted by the name', async () => {
  const pointsIn = async (name, bytes) =>
    (await replaysOf({ [name]: Uint8Array.from(bytes) }, 'triangle')).map(({ record }) => record.points.join(' '));
  // The first two bytes are gzip's signature.
  const bytes = [31, 139, 255, 0, 0, 0, 1, 2, 3, 1, 0, 1];
  expect(await pointsIn('db2/otypes03 (1).b08', bytes)).toEqual(['31,139 255,0 0,0', '1,2 3,1 0,1']);
  expect(await pointsIn('OTYPES03.B16', bytes)).toEqual(['35615,255 0,513 259,256']);
  await expect(pointsIn('otypes04.b08', bytes)).rejects.toThrow('takes 8 bytes, and 12 bytes are no whole number');
  await expect(pointsIn('sets.b16', bytes)).rejects.toThrow('must say how many points');
});

test.each([
  ['<graphml><graph><hyperedge/></graph></graphml>', 'hyperedges are not read'],
  ['<graphml><graph><node id="a"/>\n<edge source="a" target="b"/></graph></graphml>', 'line 2: an edge ends at "b"'],
  ['<graphml><graph><node id="a"/><node id="a"/></graph></graphml>', 'two vertices have the ID "a"'],
  ['\n<?xml version="1.0"?>\n<graphml><graph><node id="a"/>', 'line 3: the XML is damaged or cut off'],
  ['<!DOCTYPE graphml [<!ENTITY a "b">]><graphml><graph><node id="&a;"/></graph></graphml>', 'never expanded'],
  ['<!DOCTYPE ipe SYSTEM "ipe.dtd"><ipe><page><text>&a;</text></page></ipe>', 'undefined entity'],
  ['graph [ node [ id 0 ]', 'is never closed'],
  ['graph [ node [ id 0\nnode [ id 1 ] ]', 'line 2: this node is not directly in a graph'],
  ['graph {\na -- b\nc -- ;\n}', 'line 3: the DOT is not valid at ";"'],
  ['graph { a -- b', 'cut off'],
  ['graph { a -- "b }', 'never closed'],
  ['p edge 3 3\ne 1 2\n', 'announces 3 edges, and the file has 1'],
  ['p edge 3 1\ne 1 4\n', 'line 2: an edge ends at "4"'],
  ['DIMENSION: 3\nEDGE_WEIGHT_SECTION\n1 2 3\n', 'explicit matrix'],
  ['DIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n', 'DIMENSION is 3, and 2 points'],
  ['NAME : a\nTYPE : TSP\nDIMENSION : 3\n', 'has no NODE_COORD_SECTION'],
  ['DIMENSION: 3\nEDGE_DATA_SECTION\n1 2\n', 'does not end in -1'],
  [`${NODE}2 0\n1 1 2\n2 2 5\n`, 'line 9: there is no point 5'],
  [ipe('<path>0 0 m 1 l</path>'), 'operator l has 1 numbers'],
  [
    '{"nodes":[{"id":1}],"links":[{"source":1,"goal":1}]}',
    'edge 1: expected [u,v] or a "source" and a "target", not the keys ["source","goal"]',
  ],
  ['{"x":[1,2],"y":[1]}', '"x" has 2 values, and "y" has 1'],
])('refuses %j', (text, cause) => expect(replaysOf(text)).rejects.toThrow(cause));

const list = (count, prefix) => Array.from({ length: count }, (_, k) => prefix + k).join(' ');

test.each([
  ['deep GraphML', `<graphml>${'<a>'.repeat(50_000)}`, '100 levels'],
  ['deep Ipe', ipe('<group>'.repeat(50_000)), '100 levels'],
  ['deep GML', `graph [${' a ['.repeat(50_000)}`, '100 levels'],
  ['deep DOT', `graph ${'{'.repeat(50_000)}`, '100 levels'],
  ['deep JSON', `{"nodes":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, '100 levels'],
  ['long DOT', `graph {${' a'.repeat(600_000)} }`, 'in one DOT graph are past the limit'],
  ['DOT that multiplies', `graph { {${list(800, 'a')}} -- {${list(800, 'b')}} }`, 'limit of 600,000'],
  ['a huge count in DIMACS', 'p edge 999999999 1\ne 1 2\n', 'limit of 200,000'],
  ['a huge count in TSPLIB', 'DIMENSION: 999999999\nEDGE_DATA_SECTION\n1 2\n-1\n', 'limit of 200,000'],
  ['a huge count in sparse6', ':~~~~~~~~', 'limit of 20,000'],
])('refuses %s', (_, text, cause) => expect(replaysOf(text)).rejects.toThrow(cause));

test.each([
  ['GEXF', '<?xml version="1.0"?>\n<gexf><graph/></gexf>'],
  ['SVG', '<!-- <graphml> -->\n<svg><line/></svg>'],
  ['HTML', '<!DOCTYPE html>\n<head><title>a.graphml</title>'],
  ['XML that starts with "plants"', '<?xml version="1.0"?><plants/>'],
  ['Pajek', '*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2\n'],
  ['Matrix Market', '%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n'],
  ['LEDA', 'LEDA.GRAPH\nvoid\nvoid\n-2\n'],
  ['TGF', '1 a\n2 b\n#\n1 2\n'],
  ['METIS', '% a star\n4 3\n2 3 4\n1\n1\n1\n'],
  ['Boyer', 'N=3\n0: 1 2 -1\n1: 0 -1\n2: 0 -1\n'],
  ['OFF', 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n'],
  ['OBJ', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n'],
  ['PLY', 'ply\nformat ascii 1.0\n'],
  ['GeoJSON', '{"type":"Feature","properties":{"x":1},"geometry":{"type":"Point","coordinates":[1,2]}}'],
  ['GeoGebra', `PK\x03\x04${'\0'.repeat(26)}geogebra.xml`],
  ['planar_code', '>>planar_code<<\x03\x02\x03\0'],
  ['ASCII code', '4 bcd,adc,abd,acb\n'],
  ['PDF', '%PDF-1.5\n'],
  ['PNG', '\x89PNG\r\n'],
  ['gzip', '\x1f\x8b\x08\0'],
  ['zip', 'PK\x03\x04\x14\0'],
  ['npy', '\x93NUMPY\x01\0'],
  ['TikZ', '\\begin{tikzpicture}\n\\draw (0,0) -- (1,1);\n'],
])('names %s in one line, and lists what is read', (name, content) =>
  expect(importOf(Buffer.from(content, 'latin1'))).rejects.toThrow(new RegExp(`^this is .*${name}.*GraphML, GML.*$`)),
);

test('damaged files give a record or an InputError, never another error', async () => {
  const texts = [
    ...Object.values(SAMPLES).map(([text]) => text),
    ...['>>graph6<<DQc', ':Fa@x^', '&DI?AO?', '6:0-3,0-4,1-3'],
    'SAVEFILE:1:S\nGAME    :8:Untangle\nCPARAMS :1:4\nDESC    :7:0-1,0-2\nSTATEPOS:1:2\nMOVE    :12:P1:168,16/64\n',
  ];
  const noise = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom(...'[]{}<>"\n-0 ', 'null', '1e999', '[]', '{}', '/>', '__proto__', ' h '),
  );
  let [read, refused] = [0, 0];
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.tuple(fc.constantFrom(...texts), fc.nat(), fc.constantFrom(0, 1, 2, 5, 20, 1e6), noise)),
      async ([text, place, cut, inserted]) => {
        const at = place % text.length;
        try {
          const games = await replaysOf(text.slice(0, at) + inserted + text.slice(at + cut));
          expect(games.flatMap(({ record }) => record.points.flat()).every(Number.isFinite)).toBe(true);
          read++;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toMatch(/^.{1,400}$/);
          refused++;
        }
      },
    ),
    runs(1500),
  );
  expect(Math.min(read, refused)).toBeGreaterThan(200);
});

test('a file that closes what it opens is refused wherever it is cut off', async () => {
  const closed = Object.entries(SAMPLES).filter(([name]) => /^(GraphML|GML|DOT|Ipe|JSON (of|with))/.test(name));
  for (const [, [text]] of closed)
    for (let length = text.trimEnd().length - 1; length > 70; length -= 23)
      await expect(replaysOf(text.slice(0, length))).rejects.toThrow(InputError);
});
