import type { VNode } from 'preact';
import type { Level } from '../../../ai/packs/level';
import { goalOf, scoreOf } from '../../../ai/packs/stars';
import { replay } from '../../../games/record';
import type { Position } from '../../../games/rules';
import { starsText } from '../../../games/words';
import { gameStore } from '../../history';
import { type Game, HOT_SEAT, type Seats, newGame } from '../../history/game';
import { solves } from '../../storage/progress';
import { goTo } from '../../ui/router';
import { offer } from '../play/actions';
import type { Message } from '../play/CalloutLine';
import { LocalGame } from '../play/LocalGame';
import type { Frame, View } from '../play/view';

interface Props {
  level: Level;
  /** A pack's ID, or "daily". */
  series: string;
  /** The level's number, or the date. */
  which: string;
  title: string;
  home: string;
  next?: string;
  tip?: string;
}

function seatsFor({ record }: Level): Seats {
  const { rules, position } = replay(record);
  return rules.players === 1 ? HOT_SEAT : { red: 'master', blue: 'master', [position.toMove]: 'human' };
}

export function Challenge({ level, series, which, title, home, next, tip }: Props): VNode {
  const origin = `challenges/${series}/${which}` as const;
  const find = async (): Promise<Game> =>
    (await gameStore.latest(origin)) ??
    newGame(level.record, origin, { seats: seatsFor(level), fixed: level.record.moves.length });

  const onAttemptEnded = ({ cursor, retries, assisted }: Game, position: Position): void => {
    const score = scoreOf(level, position, cursor, retries);
    if (score) solves.add(`${series}.${which}`, { stars: score.stars, hinted: assisted });
  };
  const ending = (view: View): Message => {
    const { game, position } = view;
    const score = scoreOf(level, position, game.cursor, game.retries);
    const review = offer(view, 'Review', 'REVIEW');
    if (!score) {
      const text = position.result?.verdict === 'solved' ? `A win, but ${level.par} green edges are possible.` : '';
      return { text, tone: 'quiet', actions: [offer(view, 'Try again', 'RESTART', 'primary'), review] };
    }
    return {
      text: [starsText(score.stars), score.fault, game.ending?.assisted && 'With help.'].filter(Boolean).join(' '),
      tone: 'advice',
      actions: [
        [next ? 'Next level' : 'Done', () => goTo(next ?? home), 'primary'],
        offer(view, 'Replay', 'REPLAY'),
        review,
      ],
    };
  };
  const teaches = tip ? level.solution[0] : undefined;
  const frame: Frame = { title, home, par: level.par, brief: tip ?? goalOf(level), teaches, ending };
  return <LocalGame {...{ title, origin, find, frame, onAttemptEnded }} />;
}
