import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitFor } from '../../games/fitting';
import { boxAround, distance } from '../../games/geometry/basics';
import { turn } from '../../games/geometry/predicates';
import { makeRecord } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { cameraOn, toBoard, toScreen } from '../../src/board/camera';
import { makeLink } from '../../src/formats/link';
import { addPoint, deletePoint, movePoint, toggleEdge } from '../../src/screens/edit/draft';
import { extentOf, gridFor, snapped, spacingOf } from '../../src/screens/edit/grid';
import { saveDraft, savedStep } from '../../src/screens/edit/kept-steps';
import { nextName } from '../../src/screens/edit/naming';
import { editedReading, editedStep, freshStep, rejoined, withImport } from '../../src/screens/edit/steps';
import { NONE, asShown, firstColumns, hasPair, likelyKind, withColumn } from '../../src/screens/import/corrections';
import { readerOf } from '../../src/screens/import/reader';
import { freshBrowser } from '../support/storage';

const VIEW = { width: 340, height: 420 };
const pairs = (...values) => values.flatMap((x, k) => (k % 2 ? [] : [[x, values[k + 1]]]));

describe('the grid', () => {
  const BOARDS = {
    whole: pairs(0, 0, 1000, 0, 0, 1000),
    tenths: pairs(0.1, 0.1, 0.7, 0.1, 0.1, 0.9),
    'far from the origin': pairs(512345.67, 4101234.5, 512346.01, 4101234.5, 512345.67, 4101234.93),
    'with long numbers': pairs(0, 0, Math.SQRT2, 0.1, -1 / 3, Math.PI),
    tiny: pairs(1e-200, 1e-200, 7e-200, 1e-200, 1e-200, 9e-200),
    huge: pairs(1e200, 1e200, 7e200, 1e200, 1e200, 9e200),
    'past 2^53': pairs(1e17, 1e17, 1e17 + 4096, 1e17, 1e17, 1e17 + 4096),
  };
  const index = fc.integer({ min: -3, max: 3 });

  test.each(Object.entries(BOARDS))('makes points turn as they look, at any zoom, on a board %s', (_, points) => {
    const taps = fc.uniqueArray(fc.tuple(index, index), { minLength: 6, maxLength: 6, selector: String });
    const zooms = fc.integer({ min: -15, max: 50 }).map((tenths) => 10 ** (tenths / 10));
    let lines = 0;
    fc.assert(
      fc.property(taps, zooms, fc.constantFrom(22, 0.5), (nodes, zoom, pixels) => {
        const whole = cameraOn(boxAround(points), VIEW, 40);
        let step = freshStep({ points, edges: [] });
        const first = 10 ** Math.round(Math.log10(extentOf(step.draft.points).reach / extentOf(points).reach));
        for (const node of nodes) {
          const factor = first * 10 ** step.power;
          const camera = { ...whole, x: whole.x * factor, y: whole.y * factor, zoom: (whole.zoom * zoom) / factor };
          const grid = gridFor(extentOf(step.draft.points), camera, pixels);
          expect(spacingOf(grid) * camera.zoom).toBeGreaterThanOrEqual(0.999 * pixels);
          const place = snapped(grid, toBoard(camera, [171, 213]), node);
          fc.pre(step.draft.points.every((point) => distance(toScreen(camera, point), toScreen(camera, place)) > 0.1));
          step = editedStep(step, addPoint(step.draft, place));
        }
        const placed = step.draft.points.slice(points.length);
        for (const a of nodes.keys())
          for (let b = 0; b < a; b++)
            for (let c = 0; c < b; c++) {
              const looks = turn(nodes[a], nodes[b], nodes[c]);
              lines += Number(looks === 0);
              expect(turn(placed[a], placed[b], placed[c])).toBe(looks);
            }
      }),
      { seed: 1, numRuns: 40 },
    );
    expect(lines).toBeGreaterThan(20);
  });

  test('leaves decimals alone until rounding would bend a line, and then scales them and says so', () => {
    const start = freshStep({ points: pairs(0.1, 0.3, 0.3, 0.1, 0.5, 0.7), edges: [] });
    expect(start).toMatchObject({ draft: { points: pairs(0.1, 0.3, 0.3, 0.1, 0.5, 0.7) }, notes: [] });
    const moved = editedStep(start, movePoint(start.draft, 2, [0.2, 0.2]));
    expect(moved).toMatchObject({ draft: { points: pairs(1, 3, 3, 1, 2, 2) }, power: 1, frame: start.frame });
    expect(moved.notes[0].text).toContain('multiplied by 10');
  });

  test('holds a record’s decimals to their word too', () => {
    expect(freshStep({ points: pairs(0.1, 0.3, 0.2, 0.2, 0.3, 0.1), edges: [] }).draft.points).toEqual(
      pairs(1, 3, 2, 2, 3, 1),
    );
  });

  test('checks a drawing that an older page stored, and not its own again', () => {
    const { entries } = freshBrowser();
    const draft = { points: pairs(0.1, 0.3, 0.2, 0.2, 0.3, 0.1), edges: [] };
    entries.set('triarena.draft', JSON.stringify(makeRecord('planarity', draft)));
    expect(savedStep().draft.points).toEqual(pairs(1, 3, 2, 2, 3, 1));
    saveDraft(draft);
    expect(savedStep().draft.points).toEqual(draft.points);
  });
});

describe('an import', () => {
  async function read(text, table = {}) {
    const file = new File([text], '');
    const options = { gameForBoards: 'planarity' };
    return (await readerOf({ files: [file], held: [], options, tables: new Map([[file, table]]) })(0, 1)).found[0];
  }

  test('keeps its header when its kind is corrected, and its kind when its header is', async () => {
    const friends = 'Name\tFriend 1\tFriend 2\nAnn\tBob\tCy\nBob\tCy\tDee\nCy\tDee\tAnn\nDee\tAnn\tEve';
    const { table } = (await read(friends)).reading;
    expect(table.headerLine).toBe(1);
    const lists = await read(friends, { ...asShown(table, {}), kind: 'adjacency' });
    expect(lists.record.names.toSorted()).toEqual(['Ann', 'Bob', 'Cy', 'Dee', 'Eve']);
    const ragged = 'a b c d\nb c\nc d a\nd b';
    const guessed = (await read(ragged)).reading.table;
    expect(guessed.kind).toBe('adjacency');
    expect((await read(ragged, { ...asShown(guessed, {}), header: true })).reading.table.kind).toBe('adjacency');
  });

  test('in doubt offers its columns, with the names found and no coordinate guessed', async () => {
    const { table } = (await read('Town\tPopulation\tEast\tNorth\nBern\t9\t7,4\t46,9\nChur\t3\t9,5\t46,8')).reading;
    expect([table.kind, likelyKind(table)]).toEqual([undefined, 'points']);
    const half = withColumn(firstColumns(table, 'points'), 0, 2);
    expect([half, hasPair(half)]).toEqual([[2, NONE, 0], false]);
    expect(withColumn(half, 1, 3)).toEqual([2, 3, 0]);
    expect(withColumn([2, 3, 0], 0, 3)).toEqual([3, 2, 0]);
  });

  test.each([
    ['x,y\n0,0\n4,0\n0,3', 'edges', 3],
    ['from,to\na,b\nb,c', 'points', 2],
    ['x,y\n5,5', undefined, 0],
    ['x,y\n0,0\n4,0', undefined, 0],
    ['x,y\n0.1,0.3\n0.2,0.2\n0.3,0.1', undefined, 0],
  ])('of %j opens, and says what was added', async (text, added, edges) => {
    const found = await read(text);
    expect([found.added, found.board.edges.length]).toEqual([added, edges]);
  });

  test('is known to be exact, unless it is a link or has moves', async () => {
    const board = { points: pairs(0.1, 0.3, 0.2, 0.7, 0.3, 0.1), edges: [] };
    const [bare, played] = [[], [[0, 1]]].map((moves) => makeRecord('complete', board, moves));
    const texts = [JSON.stringify(bare), JSON.stringify(played), `#/shared/${await makeLink(bare)}`];
    expect(await Promise.all(texts.map(async (text) => (await read(text)).isExact))).toEqual([true, false, false]);
  });

  test('of several files reads the sound ones, and names the one that is refused', async () => {
    const files = Object.entries({
      'a.pdf': '%PDF-1.5',
      'nodes.csv': 'id,x,y\na,0,0\nb,4,0',
      'junk.txt': 'banana',
      'edges.csv': 'from,to\na,b',
    }).map(([name, text]) => new File([text], name));
    const { found } = await readerOf({ files, held: [], options: { gameForBoards: 'planarity' }, tables: new Map() })(
      0,
      9,
    );
    expect(found).toMatchObject([
      {
        files: ['nodes.csv', 'edges.csv'],
        record: { names: ['a', 'b'] },
        notes: [{ text: 'not read: a.pdf' }],
        reading: { table: { file: 3 } },
      },
      { files: ['junk.txt'], fault: {} },
      { files: ['a.pdf'], fault: { text: expect.stringContaining('a PDF file') } },
    ]);
  });

  test('of points in line is still refused for a duplicate', async () =>
    expect((await read('x,y\n0,0\n1,1\n0,0')).fault.text).toContain('duplicate point: lines 2 and 4'));

  test('that is found again leaves edits alone, and a correction then knows that it replaces them', () => {
    const request = { delivery: { files: [] } };
    const [origin, board] = [request.delivery.files, { points: pairs(0, 0, 4, 0, 0, 3), edges: [] }];
    const step = { ...freshStep(board), origin, request };
    const corrected = (stored) => withImport(rejoined([freshStep(stored)], step), origin, step);
    const sizes = (history) => history.map(({ draft }) => draft.points.length);
    const [untouched, edited] = [board, addPoint(board, [9, 9])].map(corrected);
    expect([sizes(untouched), editedReading(untouched)]).toEqual([[0, 3], undefined]);
    expect([sizes(edited), editedReading(edited)]).toEqual([[4, 3], request]);
  });
});

describe('names', () => {
  const square = { points: pairs(0, 0, 4, 0, 4, 4, 0, 4), edges: [] };

  test.each([
    [['1', '2', '3'], '4'],
    [['2', '6', '4'], '7'],
    [['v08', 'v09'], 'v10'],
    [['A', 'C', 'B'], 'D'],
    [['x', 'y', 'z'], '1'],
    [['1', 'Bern', 'Oslo'], '2'],
  ])('after %j comes %s', (names, next) => expect(nextName(names)).toBe(next));

  test('a file’s numbers outlast a deletion, and a drawing’s close up', () => {
    expect(addPoint(deletePoint({ ...square, keepsNumbers: true }, 1), [9, 9]).names).toEqual(['0', '2', '3', '4']);
    expect(deletePoint(square, 1).names).toBeUndefined();
  });

  test('reach errors and play', () => {
    const draft = addPoint(deletePoint({ ...square, names: ['A', 'B', 'C', 'D'] }, 1), [2, 2]);
    expect(fitFor(rulesOf('triangle'), draft).names).toEqual(['A', 'C', 'D', 'E']);
    expect(fitFor(rulesOf('coloring'), toggleEdge(draft, [0, 1]))).toBe('edge A–C passes through point E');
  });
});
