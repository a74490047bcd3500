import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { replay } from '../../games/record';
import { findRules } from '../../games/registry';
import { Figure } from '../board/Drawing';
import { miniatureOf } from '../board/miniature';
import { type Scene, sceneOf } from '../board/scene';
import { gameStore } from '../history';
import { type GameHead, movesMade, recordOf } from '../history/game';
import { type Task, useJob } from '../ui/job';

const MOST_POINTS = 120;

/** A stored game's miniature. A board too dense to make out is stood in for by its game's own picture. */
export function GameFigure({ head }: { head: GameHead }): VNode {
  const { result: scene } = useJob(
    useMemo(
      (): Task<Scene> => async (_, report) => {
        const [rules, game] = [findRules(head.game), await gameStore.complete(head)];
        if (!rules) return;
        if (game.start.points.length > MOST_POINTS) return report(miniatureOf(rules));
        const { position } = replay(recordOf(game, game.ending ? game.line.length : movesMade(game)));
        // At this size the marks would hide the drawing.
        report({ ...sceneOf(rules, position), crossings: [] });
      },
      [head.id, head.revision],
    ),
  );
  return scene ? <Figure scene={scene} /> : <svg class="figure" viewBox="0 0 200 180" aria-hidden="true" />;
}
