// Feeds the browser's events to the gesture machine, among them all that interrupts a gesture from outside the board.
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point } from '../../games/geometry/basics';
import { useMachine } from '../ui/use-machine';
import { type Grip, type Pointer, SLOP, gestureMachine } from './gestures';
import type { Viewport } from './viewport';

interface Options {
  viewport: Viewport;
  /** Only says what a press would do: the gesture may turn out to be a pinch. */
  gripAt(spot: Point, event: PointerEvent): Grip;
  /** A mouse or a pen moves with nothing pressed, or leaves. */
  onHover(spot: Point | null): void;
  /** Something has come between the player and the board, whether or not a pointer is down. */
  onInterrupt?(): void;
  /** A change of any of these interrupts. */
  situation: readonly unknown[];
  /** Whether the board takes a move. Closing it interrupts. */
  isOpen: boolean;
}

type Handlers = Record<
  'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel' | 'onLostPointerCapture' | 'onPointerLeave',
  (event: PointerEvent) => void
> & { onWheel(event: WheelEvent): void };

export interface Gestures {
  handlers: Handlers;
  /** Where a finger holds the board, and so hides it. */
  finger: Point | null;
  isIdle(): boolean;
}

const MIDDLE_BUTTON = 1;
const PIXELS_A_LINE = 20;

function spotOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

const pointerOf = (event: PointerEvent): Pointer => ({
  id: event.pointerId,
  kind: event.pointerType,
  buttons: event.buttons,
  spot: spotOf(event),
});

export function useGestures(options: Options): Gestures {
  const latest = useRef(options);
  latest.current = options;
  const [snapshot, send, actor] = useMachine(gestureMachine, (from, to, factor) =>
    latest.current.viewport.steer(from, to, factor),
  );
  const isIdle = (): boolean => actor.getSnapshot().matches('idle');
  const interrupt = (type: 'INTERRUPT' | 'RESET'): void => {
    send({ type });
    latest.current.onInterrupt?.();
  };
  useLayoutEffect(() => interrupt('INTERRUPT'), options.situation);
  useLayoutEffect(() => void (options.isOpen || interrupt('INTERRUPT')), [options.isOpen]);

  useLayoutEffect(() => {
    const listeners: Record<string, (event: Event) => void> = {
      pointerdown: () => interrupt('INTERRUPT'),
      blur: ({ target }) => target instanceof Element || interrupt('RESET'),
      visibilitychange: () => interrupt('RESET'),
      keydown(event) {
        if ((event as KeyboardEvent).key !== 'Escape' || !actor.getSnapshot().matches('holding')) return;
        event.stopPropagation();
        interrupt('INTERRUPT');
      },
      contextmenu(event) {
        // A finger or a pen asks for the menu merely by resting, as it does while it aims.
        if (actor.getSnapshot().context.pointers.some(({ kind }) => kind !== 'mouse')) event.preventDefault();
        else interrupt('RESET');
      },
    };
    const entries = Object.entries(listeners);
    for (const [type, listener] of entries) addEventListener(type, listener, true);
    return () => entries.forEach(([type, listener]) => removeEventListener(type, listener, true));
  }, []);

  const cancel = (event: PointerEvent): void => send({ type: 'CANCEL', pointer: pointerOf(event) });
  const handlers: Handlers = {
    onPointerDown(event) {
      if (event.button > MIDDLE_BUTTON) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      const pointer = pointerOf(event);
      const grip = event.button === MIDDLE_BUTTON ? { pansAfter: SLOP } : options.gripAt(pointer.spot, event);
      send({ type: 'DOWN', pointer, isPrimary: event.isPrimary, grip });
    },
    onPointerMove(event) {
      if (!isIdle()) send({ type: 'MOVE', pointer: pointerOf(event) });
      else if (event.pointerType !== 'touch') options.onHover(spotOf(event));
    },
    onPointerUp: (event) => send({ type: 'UP', pointer: pointerOf(event) }),
    onPointerCancel: cancel,
    // A touch is first captured by the shape that it lands on, which then loses it to the board.
    onLostPointerCapture: (event) => event.target === event.currentTarget && cancel(event),
    onPointerLeave: (event) => isIdle() && event.pointerType !== 'touch' && options.onHover(null),
    onWheel(event) {
      const { viewport } = options;
      const [spot, before] = [spotOf(event), viewport.camera];
      const [across, down] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? PIXELS_A_LINE : 1));
      // A pinch on a touchpad comes as a slow wheel with Ctrl.
      const factor = Math.exp(-Math.max(-300, Math.min(300, event.ctrlKey ? 4 * down : down)) / 400);
      if (Math.abs(across) > Math.abs(down)) viewport.steer([across, 0], [0, 0]);
      else viewport.steer(spot, spot, factor);
      // A board that can shrink no further lets the page scroll.
      if (event.ctrlKey || viewport.camera !== before) event.preventDefault();
      if (isIdle()) options.onHover(spot);
    },
  };
  const [held] = snapshot.matches('holding') ? snapshot.context.pointers : [];
  return { handlers, finger: held?.kind === 'touch' ? held.spot : null, isIdle };
}
