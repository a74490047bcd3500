import fc from 'fast-check';
import { expect, test } from 'vitest';
import { regularPolygon } from '../../games/boards/rings';
import { InputError } from '../../games/errors';
import { range } from '../../games/lists';
import { replay } from '../../games/record';
import { GAMES } from '../../games/registry';
import { runs, square } from '../support/boards';

const bare = { ...square, game: 'complete', edges: [] };
const rim = square.edges.slice(0, 4);
const dart = {
  game: 'flipping',
  points: [
    [0, 0],
    [9, 0],
    [4, 9],
    [4, 3],
  ],
  edges: [
    [0, 1],
    [1, 2],
    [0, 2],
    [0, 3],
    [1, 3],
    [2, 3],
  ],
};

test.each([
  [{ format: 2 }, 'format 2 is newer than this version'],
  [{ format: undefined }, '"format" must be 1, and is missing'],
  [{ game: 'chess' }, 'there is no game "chess"'],
  [{ game: '__proto__' }, 'there is no game "__proto__"'],
  [{ points: 5 }, '"points" must be a list, not 5'],
  [
    {
      points: [
        [0, 0],
        [1, '2'],
      ],
    },
    'point 1: the coordinate "2" is not a finite number',
  ],
  [
    {
      points: [
        [0, 0],
        [4, 0],
        [4, 3],
        [4, 0],
      ],
    },
    'points 1 and 3 are both at (4, 0)',
  ],
  [
    {
      points: [
        [0, 0],
        [1, 1],
        [2, 2],
        [3, 3],
      ],
    },
    'all points lie on one line',
  ],
  [{ edges: [[0, 9]] }, 'edge 1: there is no point 9'],
  [
    {
      edges: [
        [0, 1],
        [1, 0],
      ],
    },
    'edge 2: 1–0 is listed twice',
  ],
  [{ edges: rim }, 'there are 4 of the 5 needed, which leaves a hole'],
  [{ edges: square.edges.slice(1) }, 'hull edge 0–1 is missing'],
  [{ edges: [...square.edges, [1, 3]] }, 'edge 1–3 crosses edge 0–2'],
  [{ points: [...square.points, [2, 1.5]] }, 'edge 0–2 passes through point 4'],
  [
    {
      moves: [
        [0, 2],
        [2, 0],
      ],
    },
    'move 2: edge 2–0 is already green',
  ],
  [{ moves: [[1, 3]] }, 'move 1: there is no edge 1–3'],
  [
    {
      moves: [
        [0, 1],
        [1, 2],
        [0, 2],
        [0, 3],
      ],
    },
    'move 4: the game is already over',
  ],
  [{ game: 'complete' }, 'starts from bare points'],
  [
    {
      ...bare,
      moves: [
        [0, 1],
        [0, 2],
        [1, 3],
      ],
    },
    'move 3: edge 1–3 crosses edge 0–2',
  ],
  [{ ...bare, points: [...square.points, [2, 0]], moves: [[0, 1]] }, 'move 1: edge 0–1 passes through point 4'],
  [{ game: 'flipping', moves: [[0, 1]] }, 'is on the hull'],
  [
    {
      game: 'planarity',
      edges: [
        [0, 2],
        [1, 3],
      ],
      moves: [[0, 1]],
    },
    'move 1: expected a drag',
  ],
  [{ ...bare, points: range(2001).map((k) => [k % 50, Math.floor(k / 50)]) }, 'past the limit of 2,000'],
  [{ game: 'planarity', points: regularPolygon(20_001) }, 'past the limit of 20,000'],
])('refuses with the cause and place: $1', (change, message) => {
  expect(() => replay({ ...square, ...change })).toThrow(message);
});

test('a flip needs a strictly convex quadrilateral', () => {
  const { rules, position } = replay({ format: 1, ...dart });
  expect(rules.objection(position, [0, 3]).cause).toMatch(/not strictly convex/);
  const straight = replay({
    ...square,
    game: 'flipping',
    points: [
      [0, 0],
      [4, 0],
      [2, 2],
      [0, 4],
    ],
  });
  expect(straight.rules.legalMoves(straight.position)).toEqual([]);
});

test('absent lists are empty, and unknown keys are ignored', () => {
  expect(replay({ format: 1, game: 'triangle', points: square.points, note: 'hi' }).record).toEqual({
    ...bare,
    game: 'triangle',
    moves: [],
  });
});

test.each([1e-320, 1e-200, 1e-9, 1e200, 4e307])('a board plays the same at scale %d', (scale) => {
  const points = square.points.map(([x, y]) => [x * scale, y * scale]);
  expect(replay({ ...square, game: 'all-green', points, moves: [[0, 2]] }).position.result.verdict).toBe('solved');
});

test('damaged records give an InputError, never another', () => {
  const small = fc.integer({ min: -1, max: 4 });
  const list = fc.oneof(fc.jsonValue(), fc.array(fc.array(fc.oneof(small, small, fc.array(small)), { maxLength: 4 })));
  const damage = fc.record(
    { game: fc.constantFrom(...GAMES.map(({ id }) => id)), points: list, edges: list, moves: list },
    { requiredKeys: ['game'] },
  );
  fc.assert(
    fc.property(damage, (change) => {
      try {
        expect(replay({ ...square, ...change }).record.game).toBe(change.game);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    runs(3000),
  );
});
