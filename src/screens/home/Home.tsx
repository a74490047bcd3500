import { ArrowRight, DraftingCompass } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { GAMES, findRules } from '../../../games/registry';
import type { Family } from '../../../games/rules';
import { counted } from '../../../games/words';
import { Figure } from '../../board/Drawing';
import { miniatureOf } from '../../board/miniature';
import { levelOf } from '../../controller/deals';
import { type GameHead, isUnderWay, movesMade } from '../../history/game';
import { modeOf } from '../../history/origin';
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
  gamePath,
  playPath,
} from '../../ui/paths';
import { ThemeToggle } from '../../ui/ThemeToggle';
import { GameFigure } from '../GameFigure';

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

const isInProgress = (head: GameHead): boolean => isUnderWay(head) && movesMade(head) > head.fixed;

/** Not one that was given up for another, a match that may be long gone, or a lesson's board for trying things. */
function gameToContinue(heads: readonly GameHead[]): GameHead | undefined {
  const begun = heads.filter(({ isBegun, origin }) => isBegun && !['match', 'learn'].includes(modeOf(origin)));
  return begun.find((head) => isInProgress(head) && head === begun.find(({ origin }) => origin === head.origin));
}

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
  // A card opens the game that was last played at its address.
  const unfinished = new Set(
    GAMES.filter(({ id }) => {
      const current = heads.find(({ origin }) => origin === `play/${id}`);
      return current && isInProgress(current);
    }),
  );
  const latest = gameToContinue(heads);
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
      {latest && <Resume head={latest} />}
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
                  <span class={`kind ${unfinished.has(rules) ? 'unfinished' : ''}`}>
                    {unfinished.has(rules) ? 'In progress' : rules.players === 1 ? 'Solitaire' : 'Two players'}
                  </span>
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

function Resume({ head }: { head: GameHead }): VNode {
  const level = levelOf(head.deal);
  return (
    <a class="resume" href={gamePath(head.id)}>
      <GameFigure head={head} />
      <span>
        <strong>Continue {findRules(head.game)?.name}</strong>
        {level ? `Level ${level}, ` : ''}
        {counted(movesMade(head) - head.fixed, 'move')} made
      </span>
      <Icon shape={ArrowRight} />
    </a>
  );
}
