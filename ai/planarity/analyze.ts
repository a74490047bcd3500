import { range } from '../../games/lists';
import type { Random } from '../../games/random';
import type { Position } from '../../games/rules';
import type { Analysis } from '../analysis';
import { type Clock, inTime } from '../clock';
import { crossingsInTime } from './count';
import { drawPlanar } from './draw';
import { fitDrawing } from './fit';
import { dragTo, hintDrag } from './hint';
import { findObstruction } from './kuratowski';

const LONGEST_HINT_MS = 250;

export function analyzePlanarity(position: Position, random: Random, clock: Clock): Analysis {
  if (position.result) return { exact: true, crossings: 0, solvable: true, solution: [] };
  const drawing = drawPlanar(position.points.length, position.edges);
  if (!drawing) {
    const obstruction = inTime(() => findObstruction(position.edges, random, clock.share(0.7)));
    const crossings = crossingsInTime(position, clock);
    return { exact: crossings !== undefined, crossings, solvable: false, obstruction };
  }
  const solved = fitDrawing(drawing, position);
  const best = hintDrag(
    position,
    solved,
    random,
    clock.share(Math.min(0.6, LONGEST_HINT_MS / Math.max(1, clock.left))),
  );
  const crossings = crossingsInTime(position, clock);
  return {
    exact: crossings !== undefined,
    crossings,
    solvable: true,
    solution: [dragTo(solved, range(solved.length))],
    best,
  };
}
