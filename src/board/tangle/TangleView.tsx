// The board for dragging vertices, on two canvases so that it stays smooth with thousands.
import {
  Crosshair,
  Expand,
  FlipHorizontal2,
  Lasso,
  Maximize,
  RotateCw,
  Shrink,
  SquareDashed,
  X,
  ZoomIn,
  ZoomOut,
} from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../games/geometry/basics';
import type { Drag, Position } from '../../../games/rules';
import { draggingMachine } from '../gestures';
import { useMachine } from '../../ui/use-machine';
import { type Size, useSize } from '../../ui/hooks';
import { boardShortcut } from '../../ui/shortcuts';
import { useStore } from '../../ui/store';
import { theme } from '../../ui/theme';
import { Tool } from '../../ui/Tool';
import { spotOf } from '../use-picking';
import { type Implement, gripAt, handsOn } from './hands';
import { Keys } from './keys';
import { Painter } from './painter';
import { readPalette } from './pen';
import { nearestWithin } from './shapes';
import { type Advice, Stage } from './stage';

interface Props extends Advice {
  position: Position;
  /** Null while the board takes no move. */
  onDrag: ((drag: Drag) => void) | null;
  onCount(crossings: number | null): void;
}

/** Give it a new key for a new graph. */
export function TangleView(props: Props): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <div class="tangle-frame">
      {/* Measures the room for the canvases, which cannot be made without a size. */}
      <div class="board" ref={holder} />
      {size && <Canvases {...props} size={size} />}
    </div>
  );
}

function Canvases(props: Props & { size: Size }): VNode {
  const { position, size, hint, obstruction, names, onDrag } = props;
  const latest = useRef(props);
  latest.current = props;
  const [stillCanvas, liveCanvas] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const [implement, setImplement] = useState<Implement>('hand');
  const [selected, setSelected] = useState(0);
  const [announcement, setAnnouncement] = useState('');
  const [{ stage, keys, hands }] = useState(() => {
    const created = new Stage(position, size, readPalette(document.documentElement));
    const commit = (): void => {
      if (!latest.current.onDrag) return created.putBack();
      const drag = created.drop();
      if (drag.length > 0) latest.current.onDrag(drag);
    };
    return {
      stage: created,
      keys: new Keys(created, commit),
      hands: handsOn(created, commit, () => setImplement('hand')),
    };
  });
  const [, send, gesture] = useMachine(draggingMachine, hands);
  const currentTheme = useStore(theme);

  useLayoutEffect(() => {
    const painter = new Painter(stage, stillCanvas.current!, liveCanvas.current!, (crossings) => {
      latest.current.onCount(crossings);
      setSelected(stage.selection.size);
    });
    return () => painter.stop();
  }, [stage]);
  useLayoutEffect(() => stage.resize(size), [stage, size]);
  useLayoutEffect(
    () => stage.restyle(readPalette(document.documentElement), position.result !== null),
    [stage, currentTheme, position.result],
  );
  useLayoutEffect(() => {
    send({ type: 'ABANDON' });
    keys.forget();
    stage.update({ outline: [], ...(position.result && { selection: new Set<number>(), focus: -1 }) });
    stage.goTo(position.points);
  }, [stage, position]);
  useLayoutEffect(() => {
    stage.update({ advice: { hint, obstruction, names } });
    if (hint) stage.viewport.reveal(hint.flatMap(([v, x, y]): Point[] => [stage.points[v], [x, y]]));
  }, [stage, hint, obstruction]);

  const relay = (type: 'MOVE' | 'UP' | 'CANCEL') => (event: PointerEvent) => {
    const spot = spotOf(event);
    send({ type, id: event.pointerId, spot });
    if (!gesture.getSnapshot().matches('idle') || event.pointerType === 'touch' || stage.lifted.size > 0) return;
    const focus = onDrag ? nearestWithin(stage.pixels, spot, stage.weights.dot + 10) : -1;
    liveCanvas.current!.style.cursor = focus >= 0 ? 'grab' : '';
    if (focus !== stage.focus) stage.update({ focus });
  };

  return (
    <>
      <div class="board">
        <canvas class="still" ref={stillCanvas} aria-hidden="true" />
        <canvas
          class={`surface ${implement}`}
          ref={liveCanvas}
          role="application"
          tabindex={0}
          aria-label="Board. Arrow keys choose a dot, and Enter picks it up or drops it. The rules list the other keys."
          onPointerDown={(event) => {
            if (event.button > 1) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            keys.release();
            const spot = spotOf(event);
            const grip = onDrag ? gripAt(stage, spot, implement, event) : ({ kind: 'ground' } as const);
            if (gesture.getSnapshot().matches('idle') && grip.kind === 'vertex') stage.update({ focus: grip.vertex });
            send({ type: 'DOWN', id: event.pointerId, spot, grip });
          }}
          onPointerMove={relay('MOVE')}
          onPointerUp={relay('UP')}
          onPointerCancel={relay('CANCEL')}
          onLostPointerCapture={relay('CANCEL')}
          onWheel={(event) => {
            event.preventDefault();
            const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 20) * (event.ctrlKey ? 4 : 1);
            stage.viewport.steer(spotOf(event), spotOf(event), Math.exp(-Math.max(-300, Math.min(300, pixels)) / 400));
          }}
          onKeyDown={(event) => {
            const key = boardShortcut(event);
            const said = key && gesture.getSnapshot().matches('idle') ? keys.press(key, event.shiftKey) : null;
            if (said === null) return;
            event.preventDefault();
            setAnnouncement(said);
          }}
          onBlur={() => keys.release()}
        />
      </div>
      <div class="board-tools" role="toolbar" aria-label={selected > 1 ? 'Selection' : 'View'}>
        {selected > 1 ? (
          <>
            <Tool compact icon={RotateCw} label="Turn the selection" onPress={() => keys.reshape('r')} />
            <Tool compact icon={FlipHorizontal2} label="Mirror the selection" onPress={() => keys.reshape('m')} />
            <Tool compact icon={Expand} label="Spread the selection" onPress={() => keys.reshape(']')} />
            <Tool compact icon={Shrink} label="Shrink the selection" onPress={() => keys.reshape('[')} />
            <Tool compact icon={X} label="Select nothing" onPress={() => stage.update({ selection: new Set() })} />
          </>
        ) : (
          <>
            <Tool compact icon={ZoomOut} label="Zoom out" onPress={() => stage.viewport.zoomBy(1 / 1.5)} />
            <Tool compact icon={ZoomIn} label="Zoom in" onPress={() => stage.viewport.zoomBy(1.5)} />
            <Tool compact icon={Maximize} label="Fit the board" onPress={() => stage.viewport.fit()} />
            <Tool
              compact
              icon={Crosshair}
              label="Show me a crossing"
              disabled={position.result !== null}
              onPress={() => stage.showCrossing()}
            />
          </>
        )}
        {(
          [
            ['box', SquareDashed],
            ['lasso', Lasso],
          ] as const
        ).map(([kind, icon]) => (
          <Tool
            key={kind}
            compact
            icon={icon}
            label={`Select with a ${kind}`}
            disabled={!onDrag}
            pressed={implement === kind}
            onPress={() => setImplement(implement === kind ? 'hand' : kind)}
          />
        ))}
      </div>
      <p class="unseen" aria-live="polite">
        {announcement}
      </p>
    </>
  );
}
