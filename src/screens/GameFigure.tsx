import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Replay, replay } from '../../games/record';
import { Thumbnail } from '../board/Thumbnail';
import { gameStore } from '../history';
import { type GameHead, movesMade, recordOf } from '../history/game';
import { type Task, useJob } from '../ui/job';

/** A stored game, as far as it has got. */
export function GameFigure({ head }: { head: GameHead }): VNode {
  const { result: board } = useJob(
    useMemo(
      (): Task<Replay> => async (_, report) => {
        const game = await gameStore.complete(head);
        report(replay(recordOf(game, game.ending ? game.line.length : movesMade(game))));
      },
      [head.id, head.revision],
    ),
  );
  return <Thumbnail board={board} />;
}
