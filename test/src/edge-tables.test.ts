// The tables of edges and neighbours that the field's programs write, and what each must be read as.
import { expect, test } from 'vitest';
import { graphText, imported } from '../support/imports';
import { AS_GRAPH, GMT, NAMED, PAW, expectNote, fixture } from '../support/tables';

const PAW0 = '0-1 0-2 1-2 2-3';

// prettier-ignore
const GRAPHS = [
  [fixture('hash-edges.txt'), '1-2 1-3 1-4 1-5 2-3 2-4 2-5 3-4 3-5 4-5'],
  [fixture('nx_default.edgelist'), '0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4'],
  [fixture('pandas-k5-minus-edge.csv'), '0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4', /line 1 was read as an edge.*--header/],
  [fixture('square-from-1.csv'), '1-2 1-3 1-4 2-3 3-4'],
  [fixture('n-m-header.txt'), '1-2 1-3 1-4 2-3 3-4', /line 1 was read as the counts.*--no-header/],
  [fixture('uv-header.csv'), 'a-b a-c b-c', /--no-header/],
  [fixture('gaps.csv'), '2-4 2-6 4-6', /gaps/],
  [fixture('hash-names.csv'), '#art-#math #art-games #math-graphs games-graphs'],
  [fixture('binary-names.csv'), '0-01 0-r 1-10 1-11 1-r', /"1" \(line 3\) and "01" \(line 4\) were read as two/],
  [fixture('numpy-float-edges.txt'), '0-1 0-2 0-3 1-2', /--kind points/],
  // numpy, SNAP and KONECT
  ['# source,target,weight\n1,2,7\n1,3,7\n2,3,7\n3,4,7', PAW],
  ['#source target\n1 2\n1 3\n2 3\n3 4', PAW],
  ['# weight source target\n7 1 2\n7 1 3\n7 2 3\n7 3 4', PAW],
  ['# source target\n1 2 7\n1 3 7\n2 3 7\n3 4 7', PAW, /--columns/],
  ['# u v w\n1 2 7\n1 3 7\n2 3 7\n3 4 7', PAW],
  ['#,source,target\n1,1,2\n2,1,3\n3,2,3\n4,3,4', PAW],
  ['# edges from one to another, "quoted\n1 2\n1 3 # a remark\n2 3\n3 4', PAW],
  ['# Directed graph: a.txt\n# Nodes: 4 Edges: 5\n# FromNodeId\tToNodeId\n1\t2\n1\t3\n2\t3\n3\t4\n4\t3', PAW, /directed[^]*4–3 on line 8/],
  ['% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1', 'L1-R1 L1-R2 L2-R1'],
  ['1,2\n1,3\n#1,4\n2,3\n3,4', PAW, /line 3 starts with # and was left out/],
  ['#a,b\nb,c\nc,#d', '#a-b #d-c b-c', /line 1 starts with # and was read as data/],
  ['#a,b\n#c,b\nb,d', '#a-b #c-b b-d', /read as data/],
  ['source,target\na,x\na,y\nb,x\n#c,x\n#c,y', 'a-x a-y b-x', /line 5, like 1 other, starts with # and was left out/],
  ['a,#b\n#c,a\nc,d\nd,a', '#b-a a-d c-d', /line 2 starts with # and was left out/],
  ['# idx a b\n0 1 2\n1 2 3\n2 3 1', '1-2 1-3 2-3', /a word for each column/],
  ['# no self loops\n1 2 5\n2 3 5\n3 1 5', '1-2 1-3 2-3', /columns 1 and 2/],
  // Several headings for one end
  ['source,target,source_label,target_label\n1,2,a,b\n1,3,a,c\n2,3,b,c\n3,4,c,d', NAMED],
  ['to_name,to_id,from_name,from_id\nb,2,a,1\nc,3,a,1\nc,3,b,2\nd,4,c,3', NAMED],
  ['source_name,source_id,target_name,target_id\nA,1,B,2\nB,2,A,3\nA,3,C,4', '1-2 2-3 3-4', /not used.*"source_name"/],
  // Lists that are square, and squares that may be lists
  ...['1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3', '1 2 3 4\n2 3 4 1\n3 4 1 2\n4 1 2 3'].map(
    (text) => [text, '1-2 1-3 1-4 2-3 2-4 3-4', /its neighbours.*--kind/]),
  ['0 1 2 3 4\n1 0 2 3 4\n2 0 1 3 4\n3 0 1 2 4\n4 0 1 2 3', '0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4', /its neighbours/],
  ['1,2,3,4\n2,1,3,\n3,1,2,4\n4,1,3,', '1-2 1-3 1-4 2-3 3-4', /its neighbours/],
  ['0 1 2 3\n1 0 1 1\n2 1 0 0\n3 1 0 0', '1-2 1-3'],
  ['0 1 2\n1 0 3\n2 3 0', '0-1 0-2 1-2', /as a matrix.*--kind/],
  // What may be a node table, a weight and a time, or two tables
  ['a,hub\nb,hub\nc,hub', 'a-hub b-hub c-hub', /may be a node table/],
  ['userId,height\n1,170\n2,180', '1-170 180-2', /may be a node table/],
  ['6,2,4,1289241911.72\n6,5,2,1289241941.53\n1,15,1,1289243140.39', '1-15 2-6 5-6', /first two of the 4 columns/],
  ['% 3 3 3\n1,2,1,1200\n2,3,1,1300\n3,1,1,1400', '1-2 1-3 2-3', /first two of the 4 columns/],
  ['1 2\n1 3\n\n2 3\n3 4', PAW, /break off before line 4/],
  ['1 2\n\n1 3\n\n2 3\n\n3 4', PAW],
  // Formats that could pass for tables
  ['4 \n5 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4', `${PAW} 5`, /no problem line/],
  ['e 1 2\ne 1 3\ne 2 3\ne 3 4', PAW, /no problem line/],
  ['1 0\n2 0\n3 0\n4 0\n5 0\n#\n1 0 1 2\n2 0 1 3\n3 0 2 3\n4 0 3 4', `${PAW} 5`],
  ['{"from":{"0":"a","1":"b"},"to":{"0":"b","1":"c"}}', 'a-b b-c'],
  ['{"x":{"y":1},"y":{"x":1}}', 'x-y'],
  ['#a #b\n#b #c\n#c #a', '#a-#b #a-#c #b-#c'],
  ['source,target\n%a,C#\nC#,//b\n//b,%a', '%a-//b %a-C# //b-C#'],
  // A header that is a phrase
  ...['from -> to', 'source and target', 'source to target', 'edges from to', 'edge from to', 'source verso target'].map(
    (words) => [`# ${words}\n1 2 7\n1 3 7\n2 3 7\n3 4 7`, PAW, /first 2 of 3 columns/]),
  ...['# Source Node Target Node', '# from node to node', '# source city -> target city', 'node 1 node 2'].map(
    (words) => [`${words}\n1 2 7 7\n1 3 7 7\n2 3 7 7\n3 4 7 7`, PAW, /first 2 of 4 columns/]),
  ['from -> to\n1 2 7\n1 3 7\n2 3 7\n3 4 7', PAW, /first 2 of 3 columns/],
  ['Source Node Target Node Weight\n1 2 7\n1 3 7\n2 3 7\n3 4 7', PAW],
  ['# from -> to weight\n1 -> 2 7\n1 -> 3 7\n2 -> 3 7\n3 -> 4 7', PAW],
  ['# source label target label\n1 a 2 b\n1 a 3 c\n2 b 3 c\n3 c 4 d', PAW, /not used: the columns "label"/],
  ['# year from to\n1999 1 2\n1999 1 3\n2001 2 3\n2001 3 4', PAW, /a word for each column/],
  ['# from to\n0 1 5\n1 2 5\n2 3 5', '0-1 1-2 2-3', /first 2 of 3 columns/],
  // Totals
  ['from,to,weight\nA,B,1\nB,C,0\nTotal,A,1', 'A-B A-Total B-C'],
  ['from,to,weight\nA,B,1\nB,C,2\nTotal,,3', 'A-B B-C', /line 4 was left out as a total/],
  ['from,to\nA,B\nB,C\nTotal,2', 'A-B B-C', /line 4 was left out as a total/],
  // Class lists
  ['Name\tFriend 1\tFriend 2\na\tb\tc\nb\tc\ta\nd\tc\t', NAMED, /its neighbours, from line 2/],
  ['Class 5\nKind,Alter,Wahl A,Wahl B\na,9,b,c\nb,8,c,a\nc,9,a,d\nd,9,c,', NAMED, /title[^]*"Alter"[^]*its neighbours/],
  ['No,Name,Friends\n1,a,b,c\n2,b,c\n3,c,d', NAMED, /its neighbours/],
  ['id,neighbor1,neighbor2\n1,2,3\n2,3,1\n3,4,1', PAW, /its neighbours/],
  ['a b c\nb c a\nc d a\nd c b', 'a-b a-c b-c b-d c-d', /its neighbours/],
  ['Name: Friends\na: b c\nb: c\nc: d', NAMED, /--no-header/],
  ['from\tto\na\tb, c\nb\tc', 'a-b, c b-c', /"b, c" \(line 2\) was read as the name/],
  // Dashes
  ['a-b\na-c\nb - c\nc–d', NAMED],
  ['1-2, 1-3, 2-3\n3-4', PAW],
  ['from -> to\na->b\na->c\nb->c\nc->d', NAMED, /directed/],
  ['Old Town - Saint-Denis\nSaint-Denis - c', 'Old Town-Saint-Denis Saint-Denis-c'],
  ['a-1,b-1\nb-1,c-1', 'a-1-b-1 b-1-c-1'],
  // pandas and R
  [',source,target\n0,a,b\n1,a,c\n2,b,c\n3,c,d', NAMED],
  [',0,1\n0,0,1\n1,0,2\n2,1,2\n3,2,3', PAW0],
  [',0,1,2\n0,0,1,0.5\n1,0,2,0.5\n2,1,2,1.5\n3,2,3,2.5', PAW0, /--columns/],
  ['0,1\n0,1\n0,2\n1,2\n2,3', PAW0, /--no-header/],
  ['0,1\na,b\na,c\nb,c\nc,d', NAMED, /--no-header/],
  ['0,a,b\n1,a,c\n2,b,c\n3,c,d', NAMED, /--columns/],
  ['source,target\n1,2.0\n1,3.0\n2,3.0\n3,4.0', PAW, /read as one vertex/],
  ['"","V1","V2"\n"1",1,2\n"2",1,3\n"3",2,3\n"4",3,4', PAW],
  ['"V1" "V2"\n"1" 1 2\n"2" 1 3\n"3" 2 3\n"4" 3 4', PAW],
  ['"from" "to"\n"1" "a" "b"\n"2" "a" "c"\n"3" "b" "c"\n"4" "c" "d"', NAMED],
  ['"from" "to" "weight"\n"1" 1 2 9\n"2" 1 3 9\n"3" 2 3 9\n"4" 3 4 9', PAW],
  ['from to\n1 1 2\n2 1 3\n3 2 3\n4 3 4', PAW, /row numbers/],
  ['"V1","V2"\n"a","b"\n"a","c"\n"b","c"\n"c","d"', NAMED, /--no-header/],
  ['from to\n"Old Town" "a \\"b\\""\nc "Old Town"', 'Old Town-a "b" Old Town-c'],
  ['from,to\n99999,1e+05\n100000,7', '100000-7 100000-99999', /one vertex/],
  // networkx and igraph
  ["a b {'weight': 3, 'color': 'red'}\na c {}\nb c {'w': {'x': 1}}\nc d {}", NAMED],
  ["1,2,{'weight': 3, 'k': 1}\n1,3,{}\n2,3,{}\n3,4,{}", PAW],
  ['#a #b {}\n#b c {}', '#a-#b #b-c'],
  ['(0, 0) (0, 1) {}\n(0, 0) (1, 0) {}', '(0, 0)-(0, 1) (0, 0)-(1, 0)'],
  ['(0, 0) (0, 1)\n(0, 0) (1, 0)', '(0, 0)-(0, 1) (0, 0)-(1, 0)'],
  ['0 1 0.5\n0 2 1.5\n1 2 2.0\n2 3 1.0', PAW0, /--columns/],
  ['0 1 0.5\n1 2 1.5\n2 3 2.0', '0-1 1-2 2-3', /--columns/],
  ['a b 0.5\na c 1\nb c 2\nc d 1', NAMED],
  ["[('a', 'b'), ('a', 'c'), ('b', 'c'), ('c', 'd')]", NAMED],
  ['{{1, 2}, {1, 3}, {2, 3}, {3, 4}}', PAW],
  [`${GMT}0 1 2\n1 2\n2 3\n3\n4`, `${PAW0} 4`],
  [`${GMT}(0, 0) (0, 1) (1, 0)\n(0, 1)\n(1, 0)`, '(0, 0)-(0, 1) (0, 0)-(1, 0)'],
  [`${GMT}0 2\n1 {}\n2 {'weight': 1}\n1 1\n2 {}\n2 1\n3 {}\n3 0\n4 0`, `${PAW0} 4`],
  ['a 2\nb {}\nc {}\nb 1\nc {}\nc 1\nd {}\nd 0', NAMED],
  ['0 1 2\n1 2\n2 3\n3', PAW0, /--kind/],
  ['a b c\nb a c\nc a b d\nd c', NAMED, /--kind/],
  ['0 1 2 3\n1\n2\n3', '0-1 0-2 0-3', /--kind/],
  ['a b c\nb a c\nc a b', 'a-b a-c b-c', /--kind/],
  ['1: 2 3\n2: 1, 3\n3: [1, 2, 4]\n4:', PAW],
  ['# a\nb 1.5\nc 2\n# b\nc 1\n# c\nd 1', NAMED],
  ['a -> b\na -> c\nb -> c\nc -> d', NAMED, /directed/],
  // Matrices
  ['0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0', PAW0],
  ['0.0 2.5 1.0\n2.5 0.0 0.0\n1.0 0.0 0.0', '0-1 0-2', /not 0/],
  [',a,b,c,d\na,0,1,1,0\nb,0,0,1,0\nc,0,0,0,1\nd,0,0,0,0', NAMED, /directed/],
  [';x;y;z\nx;0;1;1\ny;1;0;0\nz;1;0;0', 'x-y x-z'],
  ['0,1,2,3\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0', PAW0],
  ['4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0', PAW0, /number of rows/],
  // Counts
  ['5 4\n1 2\n1 3\n2 3\n3 4', `${PAW} 5`, /--no-header/],
  ['4 4\n0 1 9\n0 2 9\n1 2 9\n2 3 9', PAW0, /counts of 4 vertices and 4 edges/],
  ['4 4\na b\na c\nb c\nc d', NAMED, /counts/],
  ['4\n4\n1 2\n1 3\n2 3\n3 4', PAW, /counts/],
  ['4\n1 2\n2 3\n2 4', '1-2 2-3 2-4', /number of vertices/],
  ['4 9\n1 2\n1 3\n2 3\n3 4', `${PAW} 4-9`, /may hold counts.*--header/],
  // Headers in other words, and names that look like them
  ['Source,Target,Type,Id,Label,Weight\n1,2,Undirected,0,,1\n1,3,Undirected,1,,1\n2,3,Undirected,2,,1\n3,4,Undirected,3,,1', PAW],
  ['node1,node2\na,b\na,c\nb,c\nc,d', NAMED],
  ['city_a,city_b\na,b\na,c\nb,c\nc,d', NAMED, /--no-header/],
  ['who,whom,weight\na,b,1\na,c,1\nb,c,1\nc,d,1', NAMED],
  ['Person,Friend\na,b\na,c\nb,c\nc,d', `Friend-Person ${NAMED}`, /--header/],
  ['node,neighbor\n1,2\n2,3\n3,4', '1-2 2-3 3-4'],
  ['id,parent\n2,1\n3,1\n4,3', '1-2 1-3 3-4'],
  ['u,v\nv,w\nw,u', 'u-v u-w v-w', /--header/],
  ['x,y\ny,z\nz,x', 'x-y x-z y-z', /--header/],
  ['w x\nx y\ny z', 'w-x x-y y-z'],
  ['r,0\nr,1\n0,2\n1,3\n1,4', '0-2 0-r 1-3 1-4 1-r', /"r" \(line 1\)/],
  // Names
  ['source,target\n1.1,1.10\n1.0,1\n1e3,1000', '1-1.0 1.1-1.10 1000-1e3', /two vertices/],
  ['source,target\n00,01\n01,11\n11,10', '00-01 01-11 10-11'],
  ['source,target\nAA,Aa\nAa,aa\na,A', 'A-a AA-Aa Aa-aa', /two vertices/],
  ['source,target\nBern,Basel\nBERN,Genf', 'Basel-Bern Bern-Genf', /"Bern" \(line 2\) and "BERN" \(line 3\) were read as one/],
  ['source,target\nBern,Basel\nBern.,Ｂａｓｅｌ', 'Basel-Bern Basel-Bern.', /"Bern." \(line 3\) were read as two/],
  ['source,target\n１,2\n1,3', '1-2 1-3'],
  ['source,target\n-1,0\n0,1', '-1-0 0-1'],
  ['source,target\n"a,b","c ""d"""\n"a,b", "e"', 'a,b-c "d" a,b-e'],
  ['from,to\na,b\nb,b\nb,a\nc,c', 'a-b c', /1 repeated edge was left out \(b–a on line 4\)\n2 loops were left out/],
];

test.each(GRAPHS)('the graph in %j', async (content, graph, note) => {
  const { record, said } = await imported([content], AS_GRAPH);
  expect(graphText(record)).toBe(graph);
  expectNote(said, note);
});
