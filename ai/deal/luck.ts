import { boxAround } from '../../games/geometry/basics';
import { type Random, below, pick } from '../../games/random';
import type { Drag, Position, Rules } from '../../games/rules';

/** Random moves to the end of the game; in a tangle, which need not end, three times par. */
export function playRandomly(rules: Rules, start: Position, par: number, random: Random): Position {
  const { minX, minY, maxX, maxY } = boxAround(start.points);
  const anyDrag = (): Drag => [
    [below(random, start.points.length), minX + (maxX - minX) * random(), minY + (maxY - minY) * random()],
  ];
  const position = rules.copy(start);
  for (let left = rules.family === 'untangling' ? 3 * par : Infinity; left > 0 && !position.result; left--)
    rules.advance(position, rules.gesture === 'drag' ? anyDrag() : pick(random, rules.legalMoves(position)));
  return position;
}
