// The buttons beside the Planarity board: for the view, or for the selection while there is one.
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
import { Tool } from '../../ui/Tool';
import type { Implement } from './hands';
import type { Keys } from './keys';
import type { Stage } from './stage';

interface Props {
  stage: Stage;
  keys: Keys;
  implement: Implement;
  /** Whether the board takes a move. */
  isOpen: boolean;
  isOver: boolean;
  onImplement(implement: Implement): void;
}

const SELECTORS = [
  ['box', SquareDashed],
  ['lasso', Lasso],
] as const;

export function Tools({ stage, keys, implement, isOpen, isOver, onImplement }: Props): VNode {
  const { viewport } = stage;
  const hasSelection = stage.selection.size > 1;
  return (
    <div class="board-tools" role="toolbar" aria-label={hasSelection ? 'Selection' : 'View'}>
      {hasSelection ? (
        <>
          <Tool compact icon={RotateCw} label="Turn the selection" onPress={() => keys.reshape('r')} />
          <Tool compact icon={FlipHorizontal2} label="Mirror the selection" onPress={() => keys.reshape('m')} />
          <Tool compact icon={Expand} label="Spread the selection" onPress={() => keys.reshape(']')} />
          <Tool compact icon={Shrink} label="Shrink the selection" onPress={() => keys.reshape('[')} />
          <Tool compact icon={X} label="Select nothing" onPress={() => stage.update({ selection: new Set() })} />
        </>
      ) : (
        <>
          <Tool compact icon={ZoomOut} label="Zoom out" onPress={() => viewport.zoomBy(1 / 1.5)} />
          <Tool compact icon={ZoomIn} label="Zoom in" onPress={() => viewport.zoomBy(1.5)} />
          <Tool compact icon={Maximize} label="Fit the board" onPress={() => viewport.fit()} />
          <Tool
            compact
            icon={Crosshair}
            label="Show me a crossing"
            disabled={isOver}
            onPress={() => stage.showCrossing()}
          />
        </>
      )}
      {SELECTORS.map(([kind, icon]) => (
        <Tool
          key={kind}
          compact
          icon={icon}
          label={`Select with a ${kind}`}
          disabled={!isOpen}
          pressed={implement === kind}
          onPress={() => onImplement(implement === kind ? 'hand' : kind)}
        />
      ))}
    </div>
  );
}
