// The tables of points that the field's programs write, and what each must be read as.
import { expect, test } from 'vitest';
import { imported } from '../support/imports';
import { AS_POINTS, KITE, expectNote, fixture } from '../support/tables';

// prettier-ignore
const POINT_SETS = [
  [fixture('hash-xy.txt'), KITE],
  [fixture('pandas-01.csv'), '5.5,5 4,0.5 4,3 1,5', '', /--no-header/],
  [fixture('quoted.csv'), '0,0 4,0 2,3', 'Corner, first|B|C', /not used: the column "note"/],
  ['# x and y\n0 0 5\n4 0 6\n4 3 7\n1 5 9', KITE, '', /first 2 of 3 columns/],
  ['x coordinate y coordinate\n0 0\n4 0\n4 3\n1 5', KITE],
  ['# x y coordinates\n1 0 0\n2 4 0\n3 4 3\n4 1 5', KITE, '1|2|3|4', /row numbers/],
  ['# point x y\n1 0 0\n2 4 0\n3 4 3\n4 1 5', KITE, '1|2|3|4'],
  ['0 1\n0.95 0.31\n0.59 -0.81\n-0.59 -0.81', '0,1 0.95,0.31 0.59,-0.81 -0.59,-0.81', '', /read as a point/],
  ['(0, 1), (5.5, 4.5), (8.5, 8.0)', '0,1 5.5,4.5 8.5,8'],
  ['0,1\n0.95,0.31\n0.59,-0.81\n-0.59,-0.81', '0,1 0.95,0.31 0.59,-0.81 -0.59,-0.81', '', /read as a point/],
  ['0,1\n0.8660254,-0.5\n-0.8660254,-0.5\n0.7071068,0.7071068', '0,1 0.8660254,-0.5 -0.8660254,-0.5 0.7071068,0.7071068', '', /read as a point/],
  ['0,1\n0.5488135,0.7151893\n0.6027633,0.5448831\n0.4236547,0.6458941', '0.5488135,0.7151893 0.6027633,0.5448831 0.4236547,0.6458941', '', /--no-header/],
  ['name,x,y\nA,0,0\nB,4,0\nC,4,3\nMean,1,5', KITE, 'A|B|C|Mean', /does not add up/],
  ['name,x,y\nA,0,0\nB,4,0\nC,4,3\nD,1,5\nSum,9,8\nMean,2.3,2', KITE, 'A|B|C|D', /line 6 was left out.*\nline 7 was left out/],
  ['from,to,x1,y1,x2,y2\na,b,0,0,4,0\nc,d,4,3,1,5', KITE, 'a|b|c|d', /edges were left out/],
  ['0.5,0,0.0\n4,0,0.0\n4,-3,0.0', '0.5,0 4,0 4,-3', '', /columns 1 and 2 were read as x and y/],
  ['My homework\n0 | 1 | 2\n1 | 3 | 0\n2 | 0 | 1\n3 | 2 | 3', '1,2 3,0 0,1 2,3', '', /left out as a title/],
  ['My homework\n# x,y\n1,2\n2,1\n3,3\n0,1', '1,2 2,1 3,3 0,1', '', /left out as a title/],
  ['0,1\n2.5,3.0\n9.5,7.5', '0,1 2.5,3 9.5,7.5', '', /read as a point/],
  ['(0, 0) # was (1, 1)\n(4, 0)\n(4, 3), // (9, 9)\n(1, 5)', KITE],
  ['(9, 9\n(0, 0)\n(4, 0)\n(4, 3)\n(1, 5)', KITE, '', /line 1 holds no pair and was left out/],
  ['A(0,0)\nB(4,0)\nC(4,3)\nD(1,5)\nA-C\nB-D', KITE, 'A|B|C|D', /line 5, like 1 other, holds no pair/],
  ['Points: (0, 0), (4, 0),\n(4, 3) and (1, 5)', KITE],
  ['points = [(0, 0), (4, 0), (4, 3)]\nedges = [(1, 5)]', KITE, '', /line 2 has words.*one list/],
  ['1\n4\n0 0\n4 0\n4 3\n1 5', KITE, '', /number of cases\n.*number of rows/],
  ['     [,1] [,2]\n[1,]    0    0\n[2,]    4    0\n[3,]    4    3\n[4,]    1    5', KITE],
  ['     y x\n[1,] 0 0\n[2,] 0 4\n[3,] 3 4\n[4,] 5 1', KITE],
  ['Stadt;Breite;Länge\nA;0;0\nB;0;4\nC;3;4\nD;5;1', KITE, 'A|B|C|D'],
  ['name,x,y\nA,0,0\nB,4,0\nA,4,3\nD,1,5', KITE, 'A|B|A|D', /several vertices are called "A"/],
  ['# y x\n0 0\n0 4\n3 4\n5 1', KITE],
  ['# x y\n0,0\n4,0\n4,3\n1,5', KITE],
  ['# x (cm) y (cm)\n0 0\n4 0\n4 3\n1 5', KITE],
  ['# x y z\n0 0 1\n4 0 2\n4 3 3\n1 5 4', KITE, '', /column "z"/],
  ['# x y\n1 0 0\n2 4 0\n3 4 3\n4 1 5', KITE, '1|2|3|4', /row numbers/],
  ['#,x,y\n1,0,0\n2,4,0\n3,4,3\n4,1,5', KITE, '1|2|3|4'],
  ['name,x,y\n#1,0,0\n#2,4,0\n#3,4,3\n#4,1,5', KITE, '#1|#2|#3|#4'],
  ['name,x,y\nA,0,0\nB,4,0\n#E,2,1\nC,4,3\nD,1,5', KITE, 'A|B|C|D', /line 4 starts with # and was left out/],
  ['A 0 0\nB 4 0\n#E 2 1\nC 4 3\nD 1 5', KITE, 'A|B|C|D', /line 3 starts with # and was left out/],
  ['name,x,y\n#1,0,0\n#2,4,0\n#3,4,3\nP,1,5', KITE, '#1|#2|#3|P', /read as data/],
  ['Punkt,X,Y\n1,0,0\n2,4,0\n3,4,3\n4,1,5', KITE, '1|2|3|4'],
  ['customer,x,y\n101,0,0\n102,4,0\n107,4,3\n104,1,5', KITE, '101|102|107|104'],
  ['0 0\n4 0\n4 3\n1 5\n\n0 2\n1 3', `${KITE} 0,2 1,3`, '', /break off before line 6/],
  ['No.,Name,Definition,Value\n1,Point A,,"A = (0, 0)"\n2,Point B,,"B = (4, 0)"\n3,Segment f,"Segment(A, B)",f = 4\n4,Point C,,"C = (4, 3)"', '0,0 4,0 4,3', 'A|B|C', /line 4 defines no point/],
  ['{"x":{"0":0,"1":4,"2":4,"3":1},"y":{"0":0,"1":0,"2":3,"3":5}}', KITE],
  ['{"columns":["y","x"],"index":["A","B","C","D"],"data":[[0,0],[0,4],[3,4],[5,1]]}', KITE, 'A|B|C|D'],
  [',x,y\n0,0,0\n1,4,0\n2,4,3\n3,1,5', KITE],
  [',0,1\n0,0.0,0.0\n1,4.0,0.0\n2,4.0,3.0\n3,1.0,5.0', KITE],
  ['0,1\n0,0.0\n4,0.0\n4,3.0\n1,5.0', KITE, '', /--no-header/],
  ['0,1\n4,0\n4,3\n1,5', '0,1 4,0 4,3 1,5', '', /line 1 was read as a point.*--header/],
  ['"x" "y"\n"1" 0 0\n"2" 4 0\n"3" 4 3\n"4" 1 5', KITE, '1|2|3|4'],
  ['"","V1","V2"\n"1",0,0\n"2",4,0\n"3",4,3\n"4",1,5', KITE, '1|2|3|4'],
  ['"";"x";"y"\n"1";0;0\n"2";4;0\n"3";4;3\n"4";1;5,5', '0,0 4,0 4,3 1,5.5', '1|2|3|4'],
  ['x,y,label\n0,0,1\n4,0,1\n4,3,0\n1,5,0', KITE, '', /"label"/],
  ['Id,Label,lat,lon\n7,A,0,0\n8,B,0,4\n9,,3,4\n10,D,5,1', KITE, 'A|B|9|D'],
  ['Town,Population,X,Y\nA,9,0,0\nB,8,4,0\nC,7,4,3\nD,6,1,5', KITE, 'A|B|C|D', /"Population"/],
  ['0 0 A\n4 0 B\n4 3 C\n1 5 D', KITE, 'A|B|C|D'],
  ['0\t\t0\n4\t0\n4\t\t3\n1\t5', KITE],
  ['4\n0 0\n4 0\n4 3\n1 5', KITE, '', /number of rows/],
  ['2\n4\n0 0\n4 0\n4 3\n1 5', KITE],
  ['[[0. 0.]\n [4. 0.]\n [4. 3.]\n [1. 5.]]', KITE],
  ['A(0|0)\nB(4|0)\nC(4|3)\nD(1|5)', KITE, 'A|B|C|D'],
  ['A: 0, 0\nB: 4, 0\nC: 4, 3\nD: 1, 5', KITE, 'A|B|C|D'],
  ['No.,Name,Value\n1,Point A,"A = (0, 0)"\n2,Point B,"B = (4, 0)"\n3,Point C,"C = (4, 3)"', '0,0 4,0 4,3', 'A|B|C'],
  ['name,x,y,note\nA,0,0,"(1, 2)"\nB,4,0,"(3, 4)"\nC,4,3,"(5, 6)"', '0,0 4,0 4,3', 'A|B|C', /"note"/],
  ['1 2\n1 3\n2 3\n3 4', '1,2 1,3 2,3 3,4', '', /--kind edges/],
];

test.each(POINT_SETS)('the points in %j', async (content, points, names = '', note) => {
  const { record, said } = await imported([content], AS_POINTS);
  expect([record.points.join(' '), record.names?.join('|') ?? '']).toEqual([points, names]);
  expectNote(said, note);
});

test.each(['(1/2, 1/3)\n(4, 0)\n(4, 3)\n(0, 5)', '1/2,sqrt(3)\n4,0\n4,3\n0,5'])(
  'the formula in %j is no header',
  (text) => expect(imported([text], AS_POINTS)).rejects.toThrow('line 1: "1/2" is not a number'),
);
