import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Position, Rules } from '../../games/rules';
import { Figure } from './Drawing';
import { isDense, thumbnailOf } from './miniature';

/** A position in small. Its place is kept while the board is not yet there. */
export function Thumbnail({ board }: { board?: { rules: Rules; position: Position } }): VNode {
  return useMemo(() => {
    if (!board) return <svg class="figure" viewBox="0 0 200 180" aria-hidden="true" />;
    const { rules, position } = board;
    const frame = [...position.points, ...(position.targets ?? [])];
    return <Figure scene={thumbnailOf(rules, position)} frame={frame} isFine={isDense(position)} />;
  }, [board]);
}
