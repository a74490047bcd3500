import { countCrossings } from '../../games/geometry/crossings';
import { range } from '../../games/lists';
import type { Random } from '../../games/random';
import type { Position } from '../../games/rules';
import type { Analysis } from '../analysis';
import type { Clock } from '../clock';
import { drawPlanar } from './draw';
import { fitDrawing } from './fit';
import { dragTo, hintDrag } from './hint';

export function analyzePlanarity(position: Position, random: Random, clock: Clock): Analysis {
  if (position.result) return { exact: true, crossings: 0, solvable: true, solution: [] };
  const crossings = countCrossings(position);
  const drawing = drawPlanar(position.points.length, position.edges);
  if (!drawing) return { exact: true, crossings, solvable: false };
  const solved = fitDrawing(drawing, position);
  return {
    exact: true,
    crossings,
    solvable: true,
    solution: [dragTo(solved, range(solved.length))],
    best: hintDrag(position, solved, random, clock),
  };
}
