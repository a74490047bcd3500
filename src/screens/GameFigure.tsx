import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { replay } from '../../games/record';
import { Figure } from '../board/Drawing';
import { isDense, thumbnailOf } from '../board/miniature';
import { gameStore } from '../history';
import { type GameHead, movesMade, recordOf } from '../history/game';
import { type Task, useJob } from '../ui/job';

/** A stored game's miniature. Its place is kept while the board is read. */
export function GameFigure({ head }: { head: GameHead }): VNode {
  const { result: figure } = useJob(
    useMemo(
      (): Task<VNode> => async (_, report) => {
        const game = await gameStore.complete(head);
        const { rules, position } = replay(recordOf(game, game.ending ? game.line.length : movesMade(game)));
        const frame = [...position.points, ...(position.targets ?? [])];
        report(<Figure scene={thumbnailOf(rules, position)} frame={frame} isFine={isDense(position)} />);
      },
      [head.id, head.revision],
    ),
  );
  return figure ?? <svg class="figure" viewBox="0 0 200 180" aria-hidden="true" />;
}
