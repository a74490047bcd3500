// What to play now: the unfinished game or a first one, and today's puzzle.
import { ArrowRight } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { localDate, streakOf } from '../../../games/calendar';
import { findRules, rulesOf } from '../../../games/registry';
import { counted, starsText } from '../../../games/words';
import { Figure } from '../../board/Drawing';
import { miniatureOf } from '../../board/miniature';
import { levelOf } from '../../controller/deals';
import { type GameHead, movesMade } from '../../history/game';
import { modeOf } from '../../history/origin';
import { solvedDays, solves } from '../../storage/progress';
import { Icon } from '../../ui/Icon';
import { CHALLENGES_PATH, gamePath, playPath } from '../../ui/paths';
import { GameFigure } from '../GameFigure';
import { isInProgress } from './progress';

/** One game of each kind, the easiest to take up first. */
const TOUR = [
  ['planarity', 'Just drag the dots.'],
  ['complete', 'Like Dots and Boxes, with triangles.'],
  ['swap', 'Untangle in the fewest swaps.'],
  ['coloring', 'Quick to learn, with a theory behind it.'],
  ['all-green', 'A solitaire of flips.'],
  ['flipping', 'A duel for the last flip.'],
];

function Suggestion(props: { href: string; picture: VNode; title: string; children: ComponentChildren }): VNode {
  return (
    <a class="resume" href={props.href}>
      {props.picture}
      <span>
        <strong>{props.title}</strong>
        {props.children}
      </span>
      <Icon shape={ArrowRight} />
    </a>
  );
}

/** Not one that was given up for another, a match that may be long gone, or a lesson's board for trying things. */
function gameToContinue(begun: readonly GameHead[]): GameHead | undefined {
  const own = begun.filter(({ origin }) => !['match', 'learn'].includes(modeOf(origin)));
  return own.find((head) => isInProgress(head) && head === own.find(({ origin }) => origin === head.origin));
}

function Continue({ head }: { head: GameHead }): VNode {
  const level = levelOf(head.deal);
  return (
    <Suggestion
      href={gamePath(head.id)}
      picture={<GameFigure head={head} />}
      title={`Continue ${findRules(head.game)?.name}`}
    >
      {level ? `Level ${level}, ` : ''}
      {counted(movesMade(head) - head.fixed, 'move')} made
    </Suggestion>
  );
}

function Today(): VNode {
  const today = localDate(new Date());
  const [solve, streak] = [solves.read(`daily.${today}`), streakOf(solvedDays(), today)];
  return (
    <Suggestion
      href={`${CHALLENGES_PATH}/daily/${today}`}
      picture={
        <b class="day" aria-hidden="true">
          {Number(today.slice(-2))}
        </b>
      }
      title="Today’s puzzle"
    >
      {solve && `Solved ${starsText(solve.stars)} `}
      {streak > 0 ? `Your streak: ${counted(streak, 'day')}.` : 'The same for everyone.'}
    </Suggestion>
  );
}

/** `heads` are the latest first. */
export function Suggestions({ heads }: { heads: readonly GameHead[] }): VNode {
  const begun = heads.filter(({ isBegun }) => isBegun);
  const unfinished = gameToContinue(begun);
  const [id, pitch] = TOUR.find(([game]) => !begun.some((head) => head.game === game)) ?? [];
  const rules = id && !unfinished && rulesOf(id);
  return (
    <nav class="suggestions" aria-label="What to play now">
      {unfinished && <Continue head={unfinished} />}
      {rules && (
        <Suggestion
          href={playPath(rules.id)}
          picture={<Figure scene={miniatureOf(rules)} />}
          title={`${begun.length > 0 ? 'Try' : 'Start with'} ${rules.name}`}
        >
          {pitch}
        </Suggestion>
      )}
      <Today />
    </nav>
  );
}
