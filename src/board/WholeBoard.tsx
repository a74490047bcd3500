import { Maximize } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from '../ui/Icon';
import type { Viewport } from './viewport';

/** The way back from a zoom or a pan. It stands beside the board's surface, and only while it is needed. */
export function WholeBoard({ viewport }: { viewport: Viewport }): VNode | null {
  if (viewport.isFitted) return null;
  return (
    <button
      type="button"
      class="whole-board"
      onClick={({ currentTarget }) => {
        // The button is about to vanish, and would take the keyboard's focus with it.
        currentTarget.parentElement!.querySelector<HTMLElement>('.surface')!.focus({ preventScroll: true });
        viewport.fit();
      }}
    >
      <Icon shape={Maximize} />
      Whole board
    </button>
  );
}
