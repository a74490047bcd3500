import { DraftingCompass } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { GAMES } from '../../../games/registry';
import type { Family, Rules } from '../../../games/rules';
import { Figure } from '../../board/Drawing';
import { miniatureOf } from '../../board/miniature';
import type { GameHead } from '../../history/game';
import { useListing } from '../../history/use-listing';
import { useTitle } from '../../ui/hooks';
import { Icon } from '../../ui/Icon';
import {
  CHALLENGES_PATH,
  EDITOR_PATH,
  GAMES_PATH,
  LEARN_PATH,
  MAKE_SWAP_PATH,
  NETWORK_PATH,
  playPath,
} from '../../ui/paths';
import { ThemeToggle } from '../../ui/ThemeToggle';
import { type CardProgress, progressByGame } from './progress';
import { Suggestions } from './Suggestions';

const FAMILIES: Record<Family, { numeral: string; title: string; about: string; hasWorkshop?: boolean }> = {
  untangling: {
    numeral: 'I',
    title: 'Untangling',
    about: 'Move the dots until no two lines cross.',
    hasWorkshop: true,
  },
  constructing: { numeral: 'II', title: 'Constructing', about: 'Start from bare points, and join them in turn.' },
  marking: { numeral: 'III', title: 'Marking', about: 'The triangles are given. Colour their edges.' },
  transforming: { numeral: 'IV', title: 'Transforming', about: 'Flip an edge to the other diagonal.' },
};

const WAYS = [
  ['Challenges', CHALLENGES_PATH],
  ['Learn', LEARN_PATH],
  ['Play together', NETWORK_PATH],
  ['Your games', GAMES_PATH],
  ['Your boards', EDITOR_PATH],
];

/** The gallery waits this long for the saved games, so that nothing moves under a finger when they come. */
const PATIENCE_MS = 400;

let lastScroll = 0;

export function Home(): VNode | null {
  useTitle('Triangulation Arena');
  const listing = useListing();
  const [isLate, setLate] = useState(false);
  useEffect(() => void setTimeout(() => setLate(true), PATIENCE_MS), []);
  return listing || isLate ? <Gallery heads={listing?.heads ?? []} /> : null;
}

/** `heads` are the latest first. */
function Gallery({ heads }: { heads: readonly GameHead[] }): VNode {
  useLayoutEffect(() => {
    scrollTo(0, lastScroll);
    const remember = (): void => void (lastScroll = scrollY);
    addEventListener('scroll', remember);
    return () => removeEventListener('scroll', remember);
  }, []);
  const progress = useMemo(() => progressByGame(heads), [heads]);
  return (
    <main class="home">
      <header class="masthead">
        <ThemeToggle />
        <h1>Triangulation Arena</h1>
        <p>Games on points and lines. Play alone, with a friend, or against an opponent that can prove its moves.</p>
        <nav class="row" aria-label="More ways to play">
          {WAYS.map(([label, path]) => (
            <a key={path} class="button" href={path}>
              {label}
            </a>
          ))}
        </nav>
      </header>
      <Suggestions heads={heads} />
      {Object.entries(FAMILIES).map(([family, { numeral, title, about, hasWorkshop }]) => (
        <section key={family} class="family" aria-labelledby={family}>
          <header>
            <span class="numeral" aria-hidden="true">
              {numeral}
            </span>
            <h2 id={family}>{title}</h2>
            <p>{about}</p>
          </header>
          <ul class="cards">
            {GAMES.filter((rules) => rules.family === family).map((rules) => (
              <li key={rules.id}>
                <a class="card" href={playPath(rules.id)}>
                  <Figure scene={miniatureOf(rules)} />
                  <h3>{rules.name}</h3>
                  <p>{rules.guide.goal}</p>
                  <CardFoot rules={rules} progress={progress.get(rules)} />
                </a>
              </li>
            ))}
            {hasWorkshop && (
              <li>
                <a class="card workshop" href={MAKE_SWAP_PATH}>
                  <Icon shape={DraftingCompass} />
                  <h3>Make your own</h3>
                  <p>Watch a swap puzzle being built, step by step.</p>
                  <span class="kind">Workshop</span>
                </a>
              </li>
            )}
          </ul>
        </section>
      ))}
      <footer>
        Planarity is by John Tantalo and Mary Radcliffe, and its variants by Kraaijer, van Kreveld, Meulemans and van
        Renssen. The other games come from <cite>Playing with Triangulations</cite> by Aichholzer and others.
      </footer>
    </main>
  );
}

function CardFoot({ rules, progress }: { rules: Rules; progress?: CardProgress }): VNode {
  const { isInProgress, achieved, share } = progress ?? {};
  return (
    <>
      <span class={`kind ${isInProgress ? 'unfinished' : ''}`}>
        {isInProgress ? 'In progress' : rules.players === 1 ? 'Solitaire' : 'Two players'}
      </span>
      {achieved && (
        <span class="achieved" style={{ '--share': share ?? 0 }}>
          {achieved}
        </span>
      )}
    </>
  );
}
