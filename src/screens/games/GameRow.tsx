import { ScanSearch, Share2, Trash2 } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../games/errors';
import { gameStore } from '../../history';
import { type GameHead, isHosted, movesMade } from '../../history/game';
import type { Unreadable } from '../../history/store';
import { showWarning } from '../../ui/notices';
import { gamePath } from '../../ui/paths';
import { goTo } from '../../ui/router';
import { Tool } from '../../ui/Tool';
import { GameFigure } from '../GameFigure';
import { share } from '../play/share';
import { dateOf, nameOf, resultOf, settingOf } from './describe';

/** A deletion cannot be undone, so it asks first. "Keep" takes the place of the bin, where a second tap would land. */
function RowTools({ id, children }: { id: string; children?: ComponentChildren }): VNode {
  const [isAsking, setAsking] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  const hasAsked = useRef(false);
  useLayoutEffect(() => {
    if ((hasAsked.current ||= isAsking)) holder.current?.querySelector<HTMLElement>('button:last-child')?.focus();
  }, [isAsking]);
  return (
    <div class="row-tools" ref={holder}>
      {isAsking ? (
        <>
          <button class="button warning" onClick={() => void gameStore.delete(id)}>
            Delete for good
          </button>
          <button class="button" onClick={() => setAsking(false)}>
            Keep
          </button>
        </>
      ) : (
        <>
          {children}
          <Tool compact icon={Trash2} label="Delete" onPress={() => setAsking(true)} />
        </>
      )}
    </div>
  );
}

export function GameRow({ head }: { head: GameHead }): VNode {
  const { id, ending } = head;
  const review = gamePath(id, ending && isHosted(head) ? undefined : 'review');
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
        <a class="button" href={ending ? review : gamePath(id)}>
          {ending ? 'Review' : 'Resume'}
        </a>
        {!ending && <Tool compact icon={ScanSearch} label="Review" onPress={() => goTo(review)} />}
        <Tool compact icon={Share2} label="Share" onPress={copyLink} />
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
