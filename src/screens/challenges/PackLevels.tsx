// A pack's page: what to play next, and every level with its board and stars.
import { ArrowRight } from 'lucide';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { countsMoves } from '../../../ai/packs/stars';
import { range } from '../../../games/lists';
import { type Replay, replay } from '../../../games/record';
import { rulesOf } from '../../../games/registry';
import { counted, starsText } from '../../../games/words';
import { Thumbnail } from '../../board/Thumbnail';
import type { Solve } from '../../storage/progress';
import { useTitle } from '../../ui/hooks';
import { Icon } from '../../ui/Icon';
import { type Task, useJob } from '../../ui/job';
import { CHALLENGES_PATH } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';
import { LEVELS_EACH, type Pack, loadPack } from './packs';
import { useSolves } from './use-solves';

/** The first level that is unsolved, and else the first that could be solved better. −1 if there is none. */
function nextIndex(solves: readonly (Solve | undefined)[]): number {
  const unsolved = solves.indexOf(undefined);
  return unsolved >= 0 ? unsolved : solves.findIndex((solve) => solve?.hinted || solve?.stars !== 3);
}

export function PackLevels({ pack: { id, name, about, cover } }: { pack: Pack }): VNode {
  useTitle(`${name} · Challenges · Triangulation Arena`);
  const [all] = useSolves();
  const { result: boards } = useJob(
    useMemo(
      (): Task<Replay[]> => async (_, report) => report((await loadPack(id)).map(({ record }) => replay(record))),
      [id],
    ),
  );
  const solves = range(LEVELS_EACH).map((index) => all[`${id}.${index + 1}`]);
  const stars = solves.reduce((sum, solve) => sum + (solve?.stars ?? 0), 0);
  const next = nextIndex(solves);
  const pathOf = (index: number): string => `${CHALLENGES_PATH}/${id}/${index + 1}`;
  return (
    <div>
      <TopBar title={name} home={CHALLENGES_PATH} />
      <main class="shelf narrow">
        {next >= 0 && (
          <a class="resume" href={pathOf(next)}>
            <Thumbnail board={boards?.[next]} />
            <span>
              <strong>
                {solves[next] ? 'Improve on' : stars > 0 ? 'Next:' : 'Start with'} level {next + 1}
              </strong>
              {stars > 0 ? `${stars} of ${3 * LEVELS_EACH} stars so far` : about}
            </span>
            <Icon shape={ArrowRight} />
          </a>
        )}
        <ol class="levels">
          {solves.map((solve, index) => {
            const state = solve ? `, ${counted(solve.stars, 'star')}${solve.hinted ? ', with help' : ''}` : '';
            return (
              <li key={index}>
                <a
                  href={pathOf(index)}
                  class={`card ${index === next ? 'up-next' : ''} ${solve ? 'done' : ''}`}
                  aria-label={`Level ${index + 1}${state}`}
                >
                  <Thumbnail board={boards?.[index]} />
                  <span class="level-foot">
                    <b>{index + 1}</b>
                    {solve?.hinted && <i>helped</i>}
                    {solve && starsText(solve.stars)}
                  </span>
                </a>
              </li>
            );
          })}
        </ol>
        <p class="note">
          {next < 0 && 'Every level has its three stars. '}
          Three stars go to a solve {countsMoves(rulesOf(cover)) ? 'at par' : 'with no move taken back'}.
        </p>
      </main>
    </div>
  );
}
