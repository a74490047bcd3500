import { expect, test } from 'vitest';
import { endsOf, isDrag, isEdge, isModedEdge, modeOf } from '../../games/moves';
import { GAMES } from '../../games/registry';

const formsOf = (move) => [isEdge, isModedEdge, isDrag].filter((guard) => guard(move));

test.each(GAMES)('the moves of $id have just the form that its gesture makes', ({ gesture, modes, guide }) => {
  for (const move of guide.example.moves)
    expect(formsOf(move)).toEqual([gesture === 'drag' ? isDrag : modes ? isModedEdge : isEdge]);
});

test('a drag of two or three vertices is not taken for an edge', () => {
  for (const vertices of [
    [0, 1],
    [0, 1, 2],
  ]) {
    const drag = vertices.map((v) => [v, 5, 5]);
    expect([formsOf(drag), modeOf(drag)]).toEqual([[isDrag], undefined]);
    expect(() => endsOf(drag)).toThrow('a drag has no ends');
  }
});

test('a moded edge parts into its ends and its mode', () => {
  expect([endsOf([3, 4, 0.5]), modeOf([3, 4, 0.5]), modeOf([3, 4])]).toEqual([[3, 4], 0.5, undefined]);
});
