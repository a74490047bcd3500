// The daily puzzle, the packs, and each pack's levels.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { countsMoves } from '../../../ai/packs/stars';
import { addDays, localDate, streakOf } from '../../../games/calendar';
import { range } from '../../../games/lists';
import { rulesOf } from '../../../games/registry';
import { counted } from '../../../games/words';
import { Figure } from '../../board/Drawing';
import { miniatureOf } from '../../board/miniature';
import { type Solve, solves } from '../../storage/progress';
import { useTitle } from '../../ui/hooks';
import { CHALLENGES_PATH } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';
import { ProgressTransfer } from '../ProgressTransfer';
import { starsText } from './Challenge';
import { LEVELS_EACH, PACKS, type Pack } from './packs';

/** Follows other tabs too. */
function useSolves(): [Record<string, Solve | undefined>, () => void] {
  const [all, setAll] = useState(() => solves.all());
  const refresh = (): void => setAll(solves.all());
  useEffect(() => {
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);
  return [all, refresh];
}

export const dateInWords = (date: string): string =>
  new Date(`${date}T12:00:00Z`).toLocaleDateString('en-GB', {
    weekday: 'long',
    day: 'numeric',
    month: 'long',
    timeZone: 'UTC',
  });

export function Shelf(): VNode {
  useTitle('Challenges · Triangulation Arena');
  const [all, refresh] = useSolves();
  const today = localDate(new Date());
  const days = new Set(
    Object.keys(all)
      .filter((name) => name.startsWith('daily.'))
      .map((name) => name.slice(6)),
  );
  const [streak, yesterday] = [streakOf(days, today), addDays(today, -1)];
  return (
    <div>
      <TopBar title="Challenges" />
      <main class="shelf">
        <section class="daily">
          <div>
            <h2>Today’s puzzle</h2>
            <p class="note">
              {dateInWords(today)}. {streak > 0 ? `Your streak: ${counted(streak, 'day')}.` : 'The same for everyone.'}
            </p>
          </div>
          <p class="row">
            {!days.has(yesterday) && days.has(addDays(today, -2)) && (
              <a class="button" href={`${CHALLENGES_PATH}/daily/${yesterday}`}>
                Catch up on yesterday
              </a>
            )}
            <a class="button primary" href={`${CHALLENGES_PATH}/daily/${today}`}>
              {days.has(today) ? `Solved ${starsText(all[`daily.${today}`]!.stars)}` : 'Play'}
            </a>
          </p>
        </section>
        <ul class="cards">
          {PACKS.map(({ id, name, about, cover }) => {
            const done = range(LEVELS_EACH).flatMap((index) => all[`${id}.${index + 1}`] ?? []);
            return (
              <li key={id}>
                <a class="card" href={`${CHALLENGES_PATH}/${id}`}>
                  <Figure scene={miniatureOf(rulesOf(cover))} />
                  <h3>{name}</h3>
                  <p>{about}</p>
                  <span class="kind">
                    {done.length} of {LEVELS_EACH} ·{' '}
                    {counted(
                      done.reduce((sum, { stars }) => sum + stars, 0),
                      'star',
                    )}
                  </span>
                </a>
              </li>
            );
          })}
        </ul>
        <ProgressTransfer onImported={refresh} />
      </main>
    </div>
  );
}

export function PackLevels({ pack: { id, name, about, cover } }: { pack: Pack }): VNode {
  useTitle(`${name} · Challenges · Triangulation Arena`);
  const [all] = useSolves();
  const numbers = range(LEVELS_EACH).map((index) => index + 1);
  const upNext = numbers.find((number) => !all[`${id}.${number}`]);
  return (
    <div>
      <TopBar title={name} home={CHALLENGES_PATH} />
      <main class="shelf narrow">
        <p class="note">
          {about} Three stars go to a solve {countsMoves(rulesOf(cover)) ? 'at par' : 'with no move taken back'}.
        </p>
        <ol class="levels">
          {numbers.map((number) => {
            const solve = all[`${id}.${number}`];
            const state = solve ? `, ${counted(solve.stars, 'star')}${solve.hinted ? ', with help' : ''}` : '';
            return (
              <li key={number}>
                <a
                  href={`${CHALLENGES_PATH}/${id}/${number}`}
                  class={number === upNext ? 'up-next' : solve ? 'done' : ''}
                  aria-label={`Level ${number}${state}`}
                >
                  <b>{number}</b>
                  <span>{solve && starsText(solve.stars)}</span>
                  {solve?.hinted && <i>helped</i>}
                </a>
              </li>
            );
          })}
        </ol>
      </main>
    </div>
  );
}
