import { ArrowRight, DraftingCompass } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { maxBy } from '../../../games/lists';
import { replay } from '../../../games/record';
import { GAMES } from '../../../games/registry';
import type { Family, Rules } from '../../../games/rules';
import { counted } from '../../../games/words';
import { Figure } from '../../board/Drawing';
import { sceneOf } from '../../board/scene';
import { recordOf } from '../../history/sitting';
import { SaveSlot } from '../../history/saves';
import { useTitle } from '../../ui/hooks';
import { Icon } from '../../ui/Icon';
import { CHALLENGES_PATH, EDITOR_PATH, LEARN_PATH, MAKE_SWAP_PATH, NETWORK_PATH, playPath } from '../../ui/paths';
import { ThemeToggle } from '../../ui/ThemeToggle';
import { miniatureOf } from './miniature';

const FAMILIES: Record<Family, { numeral: string; title: string; about: string }> = {
  untangling: { numeral: 'I', title: 'Untangling', about: 'Move the dots until no two lines cross.' },
  constructing: { numeral: 'II', title: 'Constructing', about: 'Start from bare points, and join them in turn.' },
  marking: { numeral: 'III', title: 'Marking', about: 'The triangles are given. Colour their edges.' },
  transforming: { numeral: 'IV', title: 'Transforming', about: 'Flip an edge to the other diagonal.' },
};

const WAYS = [
  ['Challenges', CHALLENGES_PATH],
  ['Learn', LEARN_PATH],
  ['Play together', NETWORK_PATH],
  ['Your boards', EDITOR_PATH],
];

const MOST_POINTS_IN_MINIATURE = 60;

let lastScroll = 0;

export function Home(): VNode {
  useTitle('Triangulation Arena');
  useLayoutEffect(() => {
    scrollTo(0, lastScroll);
    const remember = (): void => void (lastScroll = scrollY);
    addEventListener('scroll', remember);
    return () => removeEventListener('scroll', remember);
  }, []);
  const unfinished = useMemo(
    () =>
      new Map(
        GAMES.flatMap((rules) => {
          const head = new SaveSlot(rules.id).peek();
          return head && !head.isOver && head.cursor > 0 ? [[rules, head.savedAt] as const] : [];
        }),
      ),
    [],
  );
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
      {unfinished.size > 0 && <Resume rules={maxBy([...unfinished.keys()], (rules) => unfinished.get(rules)!)} />}
      {Object.entries(FAMILIES).map(([family, { numeral, title, about }]) => (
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
            {family === 'untangling' && (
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

function Resume({ rules }: { rules: Rules }): VNode | null {
  const sitting = useMemo(() => new SaveSlot(rules.id).load(), [rules]);
  if (!sitting) return null;
  const isSmall = sitting.start.points.length <= MOST_POINTS_IN_MINIATURE;
  return (
    <a class="resume" href={playPath(rules.id)}>
      <Figure scene={isSmall ? sceneOf(rules, replay(recordOf(sitting)).position) : miniatureOf(rules)} />
      <span>
        <strong>Continue {rules.name}</strong>
        {sitting.deal?.level ? `Level ${sitting.deal.level}, ` : ''}
        {counted(sitting.cursor, 'move')} made
      </span>
      <Icon shape={ArrowRight} />
    </a>
  );
}
