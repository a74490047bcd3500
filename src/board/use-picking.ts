// Feeds pointer and key events to the picking machine.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../../games/geometry/basics';
import { pickingMachine } from './picking';
import { useMachine } from '../ui/use-machine';
import { ARROWS, type Target, targetAfter, targetAt } from './targets';

interface Options {
  isPair: boolean;
  targetsGiven(anchor: number | null): Target[];
  onPick(targets: number[]): void;
  /** A gesture in progress is dropped when this changes. */
  turn: unknown;
}

export interface Picking {
  anchor: number | null;
  aim: number | null;
  /** Where the loose end of a pair is. */
  pointer: Point | null;
  byKeyboard: boolean;
  handlers: Record<
    'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel' | 'onPointerLeave',
    (event: PointerEvent) => void
  > & {
    onKeyDown(event: KeyboardEvent): void;
  };
}

export function spotOf(event: MouseEvent, element = event.currentTarget as Element): Point {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

export function usePicking(options: Options): Picking {
  const latest = useRef(options);
  latest.current = options;
  const [{ context }, send, actor] = useMachine(pickingMachine, {
    isPair: () => latest.current.isPair,
    onPick: (targets) => latest.current.onPick(targets),
  });
  const [pointer, setPointer] = useState<Point | null>(null);
  const [byKeyboard, setByKeyboard] = useState(false);
  const lastPicked = useRef<number | null>(null);
  useLayoutEffect(() => send({ type: 'RESET' }), [options.turn, send]);

  const targets = (): Target[] => options.targetsGiven(actor.getSnapshot().context.anchor);
  const follow = (type: 'AIM' | 'PRESS' | 'RELEASE', event: PointerEvent): void => {
    if (!event.isPrimary) return;
    const spot = spotOf(event);
    const reach = (event.pointerType === 'touch' ? 30 : 22) * (options.isPair ? 1.4 : 1);
    send({ type, target: targetAt(targets(), spot, reach) });
    setPointer(type === 'RELEASE' || !options.isPair ? null : spot);
    setByKeyboard(false);
  };

  const handlers: Picking['handlers'] = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      follow('PRESS', event);
    },
    onPointerMove: (event) => follow('AIM', event),
    onPointerUp: (event) => follow('RELEASE', event),
    onPointerCancel: () => send({ type: 'INTERRUPT' }),
    onPointerLeave() {
      send({ type: 'AIM', target: null });
      setPointer(null);
    },
    onKeyDown(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const { aim } = actor.getSnapshot().context;
      if (event.key in ARROWS)
        send({ type: 'AIM', target: targetAfter(targets(), aim ?? lastPicked.current, ARROWS[event.key]) });
      else if (event.key === 'Escape') send({ type: 'RESET' });
      else if (event.key !== 'Enter' && event.key !== ' ') return;
      else if (aim === null) send({ type: 'AIM', target: targetAfter(targets(), null, ARROWS.ArrowRight) });
      else for (const type of ['PRESS', 'RELEASE'] as const) send({ type, target: (lastPicked.current = aim) });
      event.preventDefault();
      setByKeyboard(true);
      setPointer(null);
    },
  };
  return { anchor: context.anchor, aim: context.aim, pointer, byKeyboard, handlers };
}
