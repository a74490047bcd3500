import { ScanSearch, Share2, Trash2 } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../games/errors';
import { canJudgeMoves } from '../../../games/progress';
import { findRules } from '../../../games/registry';
import { gameStore } from '../../history';
import { type GameHead, isHosted, movesMade } from '../../history/game';
import { modeOf } from '../../history/origin';
import type { Unreadable } from '../../history/store';
import { showWarning } from '../../ui/notices';
import { gamePath } from '../../ui/paths';
import { goTo } from '../../ui/router';
import { Tool } from '../../ui/Tool';
import { GameFigure } from '../GameFigure';
import { share } from '../play/share';
import { dateOf, nameOf, resultOf, settingOf } from './describe';

/** What cannot be undone asks first. */
interface Question {
  yes: string;
  no: string;
  onYes(): void;
}

interface ToolsProps {
  id: string;
  children?(ask: (question: Question) => void): ComponentChildren;
}

function RowTools({ id, children }: ToolsProps): VNode {
  const [question, ask] = useState<Question | null>(null);
  const holder = useRef<HTMLDivElement>(null);
  const hasAsked = useRef(false);
  useLayoutEffect(() => {
    hasAsked.current ||= question !== null;
    if (hasAsked.current) holder.current?.querySelector<HTMLElement>('button:last-child')?.focus();
  }, [question]);
  // The answer no takes the place of the bin, where a second tap would land.
  const deletion = { yes: 'Delete for good', no: 'Keep', onYes: () => void gameStore.delete(id) };
  return (
    <div class="row-tools" ref={holder}>
      {question ? (
        <>
          <button class="button warning" onClick={question.onYes}>
            {question.yes}
          </button>
          <button class="button" onClick={() => ask(null)}>
            {question.no}
          </button>
        </>
      ) : (
        <>
          {children?.(ask)}
          <Tool compact icon={Trash2} label="Delete" onPress={() => ask(deletion)} />
        </>
      )}
    </div>
  );
}

export function GameRow({ head }: { head: GameHead }): VNode {
  const { id, ending } = head;
  const review = gamePath(id, ending && isHosted(head) ? undefined : 'review');
  const rules = findRules(head.game);
  const costsStars = modeOf(head.origin) === 'challenges' && !head.assisted && rules && canJudgeMoves(rules);
  const asHelp = { yes: 'Review, as help', no: 'Not now', onYes: () => goTo(review) };
  const copyLink = (): void =>
    void gameStore
      .complete(head)
      .then((game) => share(game, ending ? game.line.length : movesMade(game)))
      .catch((error: unknown) => showWarning(`This game cannot be shared: ${messageOf(error)}.`));
  return (
    <li class="game-row">
      <a class="game-summary" href={ending ? review : gamePath(id)}>
        <GameFigure head={head} />
        <span>
          <strong>{nameOf(head)}</strong>
          <bdi class={ending ? 'result' : 'result unfinished'}>{resultOf(head)}</bdi>
          {settingOf(head).map((part) => (
            <span key={part}>
              <bdi>{part}</bdi> ·{' '}
            </span>
          ))}
          <time dateTime={new Date(head.playedAt).toISOString()}>{dateOf(head)}</time>
        </span>
      </a>
      <RowTools id={id}>
        {(ask) => (
          <>
            <a class="button" href={ending ? review : gamePath(id)}>
              {ending ? 'Review' : 'Resume'}
            </a>
            {!ending && (
              <Tool
                compact
                icon={ScanSearch}
                label="Review"
                onPress={() => (costsStars ? ask(asHelp) : goTo(review))}
              />
            )}
            <Tool compact icon={Share2} label="Share" onPress={copyLink} />
          </>
        )}
      </RowTools>
    </li>
  );
}

export const UnreadableRow = ({ id, cause }: Unreadable): VNode => (
  <li class="game-row">
    <p class="game-summary">A game that cannot be opened, since {cause}.</p>
    <RowTools id={id} />
  </li>
);
