// What pointer gestures do to the stage.
import { type Point, distance } from '../../../games/geometry/basics';
import type { Grip, Hands } from '../gestures';
import { keptInView, toBoard, toScreen } from '../camera';
import { boxOutline, isInside, middleOf, nearestWithin, shift, spin } from './shapes';
import type { Stage } from './stage';

export type Implement = 'hand' | 'box' | 'lasso';

export function gripAt(
  stage: Stage,
  spot: Point,
  implement: Implement,
  { pointerType, shiftKey, altKey, button }: PointerEvent,
): Grip {
  if (button === 1) return { kind: 'ground' };
  const reach = stage.weights.dot + (pointerType === 'touch' ? 20 : 10);
  const { handles } = stage;
  const handle = handles ? nearestWithin([handles.turn, handles.resize], spot, pointerType === 'touch' ? 20 : 13) : -1;
  if (handle >= 0) return { kind: handle === 0 ? 'turn' : 'resize' };
  const vertex = nearestWithin(stage.pixels, spot, implement === 'hand' ? reach : stage.weights.dot + 4);
  if (vertex >= 0) return { kind: shiftKey || implement !== 'hand' ? 'toggle' : 'vertex', vertex };
  if (altKey || implement === 'lasso') return { kind: 'lasso', adds: shiftKey };
  if (shiftKey || implement === 'box') return { kind: 'box', adds: shiftKey };
  return { kind: handles && isInside(spot, handles.outline) ? 'selection' : 'ground' };
}

/** `commit` drops what is lifted and plays it as one move. */
export function handsOn(stage: Stage, commit: () => void, onSelected: () => void): Hands {
  // In board coordinates, so that a zoom or a resize in mid-drag changes nothing.
  let origin: Point = [0, 0];
  let centre: Point = [0, 0];
  /** The angle and the distance from the centre, as they look on the screen. */
  const polar = (point: Point): [angle: number, radius: number] => {
    const [middle, spot] = [centre, point].map((end) => toScreen(stage.camera, end));
    return [Math.atan2(middle[1] - spot[1], spot[0] - middle[0]), distance(middle, spot)];
  };
  return {
    steer: (from, to, factor) => stage.viewport.steer(from, to, factor),
    tap(grip) {
      if (grip.kind === 'toggle') stage.toggle(grip.vertex);
      else if (grip.kind === 'vertex') stage.update({ focus: grip.vertex });
      else stage.update({ selection: new Set(), spotlight: null, focus: -1 });
    },
    begin(grip, spot) {
      origin = toBoard(stage.camera, spot);
      if ('adds' in grip) return stage.update({ outline: [origin], focus: -1 });
      const isAlone = 'vertex' in grip && !stage.selection.has(grip.vertex);
      stage.update({ focus: 'vertex' in grip ? grip.vertex : -1, ...(isAlone && { selection: new Set<number>() }) });
      stage.lift(isAlone ? [grip.vertex] : stage.selection);
      centre = middleOf([...stage.lifted.values()]);
    },
    continue({ kind }, spot) {
      const now = toBoard(stage.camera, keptInView(stage.camera, spot));
      const [[startAngle, startRadius], [angle, radius]] = [origin, now].map(polar);
      if (kind === 'box') stage.update({ outline: boxOutline(origin, now) });
      else if (kind === 'lasso') stage.update({ outline: [...stage.outline, now] });
      else if (kind === 'turn') stage.carry(spin(centre, stage.camera.stretch, angle - startAngle));
      else if (kind === 'resize') stage.carry(spin(centre, 1, 0, Math.max(0.05, radius / startRadius)));
      else stage.carry(shift(now[0] - origin[0], now[1] - origin[1]));
    },
    end(grip) {
      if (!('adds' in grip)) return commit();
      stage.selectInside(grip.adds);
      onSelected();
    },
  };
}
