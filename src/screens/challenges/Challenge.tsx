import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Level } from '../../../ai/packs/level';
import { replay } from '../../../games/record';
import { counted } from '../../../games/words';
import { type Sitting, sittingOn } from '../../history/sitting';
import { solves } from '../../storage/progress';
import { SaveSlot } from '../../history/saves';
import type { Action, Message } from '../play/CalloutLine';
import { Play } from '../play/Play';
import type { Quest, View } from '../play/view';
import { countsMoves, solveOf } from './stars';

interface Props {
  level: Level;
  /** Its name in the progress; the part before the dot names its save slot. */
  name: string;
  title: string;
  home: string;
  next?: string;
  tip?: string;
}

export function Challenge({ level, name, title, home, next, tip }: Props): VNode {
  const [{ rules, slot, fresh, opening }] = useState(() => {
    const { rules: played, position } = replay(level.record);
    const seats = {
      red: played.players === 2 ? 'master' : 'human',
      blue: 'master',
      [position.toMove]: 'human',
    } as Sitting['seats'];
    const start = { ...sittingOn(level.record, seats, null), fixed: level.record.moves.length };
    const own = new SaveSlot(`challenge.${name.split('.')[0]}`, name);
    return { rules: played, slot: own, fresh: start, opening: own.load() ?? start };
  });

  const ending = ({ sitting, table, send }: View): Message => {
    const solve = solveOf(level, rules, sitting, table.position);
    const review: Action = ['Review', () => send({ type: 'REVIEW' })];
    if (!solve) {
      const text =
        table.position.result!.verdict === 'solved' ? `A win, but ${level.par} green edges are possible.` : '';
      return { text, tone: 'quiet', actions: [['Try again', () => send({ type: 'RESTART' }), 'primary'], review] };
    }
    const remark =
      solve.stars === 3
        ? ''
        : countsMoves(rules)
          ? ` ${counted(sitting.cursor - level.par, 'move')} over par.`
          : ` After ${counted(sitting.retries, 'second try', 'second tries')}.`;
    return {
      text: `${starsText(solve.stars)}${remark}${solve.hinted ? ' With help.' : ''}`,
      tone: 'advice',
      actions: [
        [next ? 'Next level' : 'Done', () => (location.hash = next ?? home), 'primary'],
        ['Replay', () => send({ type: 'OPEN', sitting: fresh })],
        review,
      ],
    };
  };
  const winning = `${level.par === 1 ? 'Only one move wins' : `Only ${level.par} moves win`} at the start.`;
  const quest: Quest = {
    title,
    home,
    par: level.par,
    brief:
      tip ??
      (rules.players === 2
        ? `${rules.guide.goal} ${winning}`
        : rules.id === 'green-wins'
          ? `Turn ${level.par} edges green.`
          : undefined),
    teaches: tip ? level.solution[0] : undefined,
    ending,
    onEnd({ sitting, table }) {
      const solve = solveOf(level, rules, sitting, table.position);
      if (solve) solves.add(name, solve);
    },
  };
  return <Play {...{ rules, slot, opening, quest }} />;
}

export const starsText = (stars: number): string => '★'.repeat(stars) + '☆'.repeat(3 - stars);
