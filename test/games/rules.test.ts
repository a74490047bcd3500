import { expect, test } from 'vitest';
import { countCrossings } from '../../games/geometry/crossings';
import { replay } from '../../games/record';
import { answers, nameOf } from '../support/answers';

test('legal moves, turns, scores and winners agree with the independent answers', () => {
  for (const { expect: wanted, ...record } of answers('two-player')) {
    const { rules, position } = replay(record);
    expect(position.score).toEqual(wanted.score);
    expect(position.result !== null).toBe(wanted.over);
    if (wanted.over) expect(position.result.verdict).toBe(wanted.winner ?? 'draw');
    else {
      expect(position.toMove).toBe(wanted.toMove);
      expect(rules.legalMoves(position).map(nameOf).sort()).toEqual(
        wanted.moves.map(({ move }) => nameOf(move)).sort(),
      );
    }
  }
});

test('crossings agree with the independent answers', () => {
  for (const { expect: wanted, ...record } of [...answers('crossings'), ...answers('swap')])
    expect(countCrossings(replay(record).position)).toBe(wanted.crossings);
});

const resultOf = (game, points, edges, moves) => replay({ format: 1, game, points, edges, moves }).position.result;

test('a triangle with a point inside does not count', () => {
  const points = [
    [0, 0],
    [9, 0],
    [4, 9],
    [4, 3],
  ];
  expect(
    resultOf(
      'triangle',
      points,
      [],
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
    ),
  ).toBeNull();
  expect(
    resultOf(
      'coloring',
      points,
      [
        [0, 1],
        [1, 2],
        [0, 2],
        [0, 3],
        [1, 3],
        [2, 3],
      ],
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
    ),
  ).toBeNull();
});

test('a lone triangle has no four-cycle and no flip', () => {
  const [points, edges] = [
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    [
      [0, 1],
      [1, 2],
      [0, 2],
    ],
  ];
  expect(resultOf('four-cycle', points, edges, edges).verdict).toBe('draw');
  expect(resultOf('flipping', points, edges, []).verdict).toBe('blue');
  expect(resultOf('all-green', points, edges, []).verdict).toBe('failed');
});

test('stacking vertices solves nothing', () => {
  const points = [
    [0, 0],
    [2, 2],
    [0, 2],
    [2, 0],
  ];
  expect(
    resultOf(
      'planarity',
      points,
      [
        [0, 1],
        [2, 3],
      ],
      [[[2, 0, 0]]],
    ),
  ).toBeNull();
  expect(
    resultOf(
      'planarity',
      points,
      [
        [0, 1],
        [2, 3],
      ],
      [[[2, 3, 1]]],
    ).verdict,
  ).toBe('solved');
});
