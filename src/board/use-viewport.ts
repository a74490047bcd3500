import { useMemo, useState } from 'preact/hooks';
import type { Size } from '../ui/hooks';
import { Viewport, type WholeView } from './viewport';

/** A viewport for a board that is drawn by rendering. A new `boardId` starts it afresh. */
export function useViewport(wholeView: WholeView, size: Size, boardId: unknown, isConfined: boolean): Viewport {
  const viewport = useMemo(() => new Viewport(wholeView, size, isConfined), [boardId]);
  const [, setChanges] = useState(0);
  viewport.wholeView = wholeView;
  viewport.onChange = () => setChanges((count) => count + 1);
  // A confined view follows the board as its points move. A free one holds still under the player's hand.
  const { width, height } = viewport.camera;
  if (isConfined || width !== size.width || height !== size.height) viewport.resize(size);
  return viewport;
}
