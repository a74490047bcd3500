// What each card of the gallery says of the person's play.
import { LEVELS } from '../../../ai/duel/strengths';
import { GAMES } from '../../../games/registry';
import type { Rules } from '../../../games/rules';
import { counted } from '../../../games/words';
import { levelOf } from '../../controller/deals';
import { type GameHead, isUnderWay, movesMade } from '../../history/game';
import { bests } from '../../storage/bests';
import { levelsBeaten } from '../../storage/ladder';

export interface CardProgress {
  isInProgress: boolean;
  achieved?: string;
  /** Of the way to the last level. */
  share?: number;
}

export const isInProgress = (head: GameHead): boolean => isUnderWay(head) && movesMade(head) > head.fixed;

/** `bestKeys` outlast the games, which the cap may have dropped. */
function achievementIn(
  rules: Rules,
  played: readonly GameHead[],
  bestKeys: string[],
): Omit<CardProgress, 'isInProgress'> {
  const beaten = levelsBeaten.read(rules.id)?.level;
  if (beaten) return { achieved: `Level ${beaten} beaten`, share: beaten / LEVELS.length };
  const solved = played.filter(({ ending }) => ending?.verdict === 'solved');
  const levels = bestKeys
    .filter((key) => key.startsWith(`${rules.id}.`))
    .map((key) => Number(key.split('.').at(-1)) || 0);
  const level = Math.max(0, ...levels, ...solved.map(({ deal }) => levelOf(deal) ?? 0));
  if (level > 0 && rules.levels) return { achieved: `Level ${level} solved`, share: level / rules.levels };
  if (solved.length > 0) return { achieved: `${counted(solved.length, 'board')} solved` };
  const finished = played.filter(({ ending }) => ending).length;
  return finished > 0 ? { achieved: `${counted(finished, 'game')} played` } : {};
}

/** `heads` are the latest first. */
export function progressByGame(heads: readonly GameHead[]): Map<Rules, CardProgress> {
  const bestKeys = Object.keys(bests.all());
  return new Map(
    GAMES.map((rules) => {
      const played = heads.filter(({ game, isBegun }) => game === rules.id && isBegun);
      // A card opens the game that was last played at its address.
      const current = heads.find(({ origin }) => origin === `play/${rules.id}`);
      return [
        rules,
        { isInProgress: current !== undefined && isInProgress(current), ...achievementIn(rules, played, bestKeys) },
      ];
    }),
  );
}
