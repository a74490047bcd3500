// What pointer gestures do to the stage.
import { type Point, distance } from '../../../games/geometry/basics';
import { type Grip, SLOP } from '../gestures';
import { keptInView, toBoard, toScreen } from '../camera';
import { boxOutline, isInside, middleOf, nearestWithin, shift, spin } from './shapes';
import type { Stage } from './stage';

export type Implement = 'hand' | 'box' | 'lasso';

export interface Hands {
  stage: Stage;
  implement: Implement;
  /** Drops what is lifted, and plays it as one move. */
  commit(): void;
  onSelected(): void;
}

const pressOnPaper = (stage: Stage): Grip => ({
  press: () => stage.update({ focus: -1 }),
  tap: () => stage.update({ selection: new Set(), spotlight: null }),
});

export const paperGrip = (stage: Stage): Grip => ({ ...pressOnPaper(stage), pansAfter: SLOP });

export function gripAt(hands: Hands, spot: Point, { pointerType, shiftKey, altKey }: PointerEvent): Grip {
  const { stage, implement } = hands;
  const { handles } = stage;
  const handle = handles ? nearestWithin([handles.turn, handles.resize], spot, pointerType === 'touch' ? 20 : 13) : -1;
  if (handle >= 0) return carryGrip(hands, spot, handle === 0 ? 'turn' : 'resize');

  const reach = implement !== 'hand' ? 4 : pointerType === 'touch' ? 20 : 10;
  const vertex = nearestWithin(stage.pixels, spot, stage.weights.dot + reach);
  if (vertex >= 0)
    return {
      ...carryGrip(hands, spot, 'shift', vertex),
      press: () => stage.update({ focus: vertex }),
      tap: () => (shiftKey || implement !== 'hand') && stage.toggle(vertex),
    };
  if (altKey || implement === 'lasso') return outlineGrip(hands, spot, 'lasso', shiftKey);
  if (shiftKey || implement === 'box') return outlineGrip(hands, spot, 'box', shiftKey);
  return handles && isInside(spot, handles.outline) ? carryGrip(hands, spot, 'shift') : paperGrip(stage);
}

/** Grips work in board coordinates, so that a zoom or a resize in mid-drag changes nothing. */
const placeOf = ({ camera }: Stage, spot: Point): Point => toBoard(camera, keptInView(camera, spot));

function outlineGrip({ stage, onSelected }: Hands, start: Point, kind: 'box' | 'lasso', adds: boolean): Grip {
  const origin = placeOf(stage, start);
  return {
    ...pressOnPaper(stage),
    lift: () => stage.update({ outline: [origin] }),
    move(spot) {
      const now = placeOf(stage, spot);
      stage.update({ outline: kind === 'box' ? boxOutline(origin, now) : [...stage.outline, now] });
    },
    drop() {
      stage.selectInside(adds);
      onSelected();
    },
    cancel: () => stage.update({ outline: [] }),
  };
}

/** Carries the selection, or a vertex that is not in it. */
function carryGrip({ stage, commit }: Hands, start: Point, kind: 'shift' | 'turn' | 'resize', vertex = -1): Grip {
  const origin = placeOf(stage, start);
  let centre: Point | undefined;
  /** The angle and the distance from the centre, as they look on the screen. */
  const polar = (point: Point): [angle: number, radius: number] => {
    const [middle, spot] = [centre!, point].map((end) => toScreen(stage.camera, end));
    return [Math.atan2(middle[1] - spot[1], spot[0] - middle[0]), distance(middle, spot)];
  };
  return {
    ...pressOnPaper(stage),
    lift() {
      const isAlone = vertex >= 0 && !stage.selection.has(vertex);
      if (isAlone) stage.update({ selection: new Set() });
      stage.lift(isAlone ? [vertex] : stage.selection);
      centre = middleOf([...stage.lifted.values()]);
    },
    move(spot) {
      const now = placeOf(stage, spot);
      const [[startAngle, startRadius], [angle, radius]] = [origin, now].map(polar);
      if (kind === 'turn') stage.carry(spin(centre!, stage.camera.stretch, angle - startAngle));
      else if (kind === 'resize') stage.carry(spin(centre!, 1, 0, Math.max(0.05, radius / startRadius)));
      else stage.carry(shift(now[0] - origin[0], now[1] - origin[1]));
    },
    drop: commit,
    cancel() {
      if (centre) stage.putBack();
      stage.update({ focus: -1 });
    },
  };
}
