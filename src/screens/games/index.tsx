// "Your games": every game that was begun in this browser, the latest first.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_GAMES } from '../../history/cap';
import type { GameHead } from '../../history/game';
import { useListing } from '../../history/use-listing';
import { Choice } from '../../ui/Choice';
import { useTitle } from '../../ui/hooks';
import { HOME_PATH } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';
import { ProgressTransfer } from '../ProgressTransfer';
import { GameRow, UnreadableRow } from './GameRow';

const PAGE = 50;
/** A list that fits a screen needs no filter. */
const MAX_UNFILTERED = 6;

const FILTERS: Record<string, (head: GameHead) => boolean> = {
  All: () => true,
  Unfinished: ({ ending }) => !ending,
  Finished: ({ ending }) => ending !== null,
};

export default function YourGames(): VNode {
  useTitle('Your games · Triangulation Arena');
  const listing = useListing();
  const [filter, setFilter] = useState('All');
  const [shown, setShown] = useState(PAGE);
  const begun = listing?.heads.filter(({ isBegun }) => isBegun) ?? [];
  const chosen = begun.filter(FILTERS[filter]);
  return (
    <div>
      <TopBar title="Your games" />
      {listing && (
        <main class="shelf narrow your-games">
          {(begun.length > MAX_UNFILTERED || filter !== 'All') && (
            <Choice
              legend="Show"
              options={Object.keys(FILTERS).map((value) => ({ value, label: value }))}
              value={filter}
              onChange={setFilter}
            />
          )}
          {begun.length + listing.unreadable.length === 0 && (
            <div class="nothing-yet">
              <p>Every game that you begin is kept here, finished or not.</p>
              <a class="button primary" href={HOME_PATH}>
                Choose a game
              </a>
            </div>
          )}
          <ul>
            {chosen.slice(0, shown).map((head) => (
              <GameRow key={head.id} head={head} />
            ))}
            {listing.unreadable.map((entry) => (
              <UnreadableRow key={entry.id} {...entry} />
            ))}
          </ul>
          {chosen.length > shown && (
            <button class="button" onClick={() => setShown(shown + PAGE)}>
              Show more
            </button>
          )}
          <p class="note">
            This browser keeps the {MAX_GAMES} games that you played last, and now has {begun.length}.
          </p>
          <ProgressTransfer />
        </main>
      )}
    </div>
  );
}
