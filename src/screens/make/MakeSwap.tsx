// The swap generator's five steps, one at a time.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { SwapLevel, SwapRecipe } from '../../../ai/deal/swap';
import type { Rating } from '../../../ai/untangle/rating';
import { type Board, sameEdge } from '../../../games/geometry/basics';
import { makeRecord } from '../../../games/record';
import { swap } from '../../../games/untangling/swap';
import { capitalised, counted } from '../../../games/words';
import { BoardView } from '../../board/BoardView';
import { type Scene, sceneOf } from '../../board/scene';
import { freshSeed } from '../../controller/deals';
import { makeLink } from '../../formats/link';
import { type Task, useJob } from '../../ui/job';
import { useTitle } from '../../ui/hooks';
import { sharedPath } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';
import { askWorker } from '../../worker/ask';

const STEPS: { name: string; tell(recipe: SwapRecipe): string }[] = [
  {
    name: 'Points',
    tell: ({ points, delta }) =>
      `${points} random points, each at least ${delta} of the board away from the line through any two others.`,
  },
  {
    name: 'Triangulate',
    tell: () => 'Their Delaunay triangulation: no point lies inside the circle through the corners of a triangle.',
  },
  {
    name: 'Flip',
    tell: ({ flips }) =>
      `${counted(flips, 'random flip')}, so that short edges give nothing away. New edges are green.`,
  },
  {
    name: 'Thin',
    tell: ({ edges }) => `Random edges go until ${edges} are left, and no dot is left alone. This is a solution.`,
  },
  { name: 'Scramble', tell: ({ swaps }) => `Random swaps, until the shortest way back is proven to take ${swaps}.` },
];

const FIELDS: { name: keyof SwapRecipe; label: string; min: number; max: number; step?: number }[] = [
  { name: 'points', label: 'Points', min: 4, max: 32 },
  { name: 'delta', label: 'Clearance', min: 0, max: 0.5, step: 0.001 },
  { name: 'threshold', label: 'Restart after', min: 50, max: 1_000_000 },
  { name: 'flips', label: 'Flips', min: 0, max: 10_000 },
  { name: 'edges', label: 'Edges', min: 2, max: 90 },
  { name: 'swaps', label: 'Par', min: 1, max: 20 },
];

const FIRST_RECIPE: SwapRecipe = { points: 11, delta: 0.03, threshold: 1500, flips: 3, edges: 19, swaps: 3 };

function sceneAt({ steps }: SwapLevel, step: number): Scene {
  const board = steps[step];
  const isNew = (edge: Board['edges'][number]): boolean =>
    step === 2 && !steps[1].edges.some((old) => sameEdge(old, edge));
  return {
    ...sceneOf(swap, swap.start(board)),
    result: null,
    isTangle: step > 2,
    colors: board.edges.map((edge) => (isNew(edge) ? 'green' : 'black')),
  };
}

export default function MakeSwap(): VNode {
  useTitle('Make a swap puzzle · Triangulation Arena');
  const [recipe, setRecipe] = useState(FIRST_RECIPE);
  const [step, setStep] = useState(0);
  const { result: level, error } = useJob(
    useMemo(
      (): Task<SwapLevel> => (signal, report) => askWorker(signal, 'swapSteps', recipe, freshSeed()).then(report),
      [recipe],
    ),
  );
  const scene = useMemo(() => level && sceneAt(level, step), [level, step]);
  const isLast = step === STEPS.length - 1;
  const playIt = async (): Promise<void> =>
    void (location.hash = sharedPath(await makeLink(makeRecord(swap.id, level!.steps[4]))));

  return (
    <div class="workshop-page">
      <TopBar title="Make a swap puzzle" />
      <main>
        <section class="bench-top" aria-label="The steps">
          <ol class="stepper">
            {STEPS.map(({ name }, index) => (
              <li key={name}>
                <button aria-current={index === step ? 'step' : undefined} onClick={() => setStep(index)}>
                  <b>{index + 1}</b> {name}
                </button>
              </li>
            ))}
          </ol>
          {scene ? (
            <BoardView
              boardId={level}
              scene={scene}
              frame={scene.points}
              picks="edges"
              picker={null}
              showsNumbers={false}
            />
          ) : (
            <div class="board" />
          )}
          <div class={`callout ${error ? 'warning' : ''}`}>
            <p role="status">{error ? `${capitalised(error)}.` : level ? STEPS[step].tell(recipe) : 'Working…'}</p>
            {level && (
              <button class="button primary" onClick={() => (isLast ? void playIt() : setStep(step + 1))}>
                {isLast ? 'Play it' : 'Next'}
              </button>
            )}
          </div>
        </section>
        <form
          class="recipe"
          onSubmit={(event) => {
            event.preventDefault();
            const values = new FormData(event.currentTarget);
            setRecipe(Object.fromEntries(FIELDS.map(({ name }) => [name, Number(values.get(name))])) as SwapRecipe);
            setStep(0);
            scrollTo(0, 0);
          }}
        >
          {FIELDS.map(({ label, ...limits }) => (
            <label key={label} class="field">
              <span>{label}</span>
              <input type="number" required {...limits} defaultValue={String(FIRST_RECIPE[limits.name])} />
            </label>
          ))}
          <p class="note">
            A set of points is thrown away after “Restart after” tries to complete it. More clearance leaves room for
            fewer points.
          </p>
          <button class="button">Make another</button>
          {level && isLast && <RatingList rating={level.rating} />}
        </form>
      </main>
    </div>
  );
}

function RatingList({ rating }: { rating: Rating }): VNode {
  const facts = {
    'Par, proven': rating.par,
    'Shortest solutions': rating.shortestSolutions.toLocaleString('en'),
    'Independent pairs of swaps': rating.independentPairs,
    'Crossings must first go up': rating.mustWorsenFirst ? 'yes' : 'no',
    'Our guess at the difficulty': rating.difficulty,
  };
  return (
    <dl class="facts">
      {Object.entries(facts).flatMap(([name, value]) => [
        <dt key={name}>{name}</dt>,
        <dd key={`${name} value`}>{value}</dd>,
      ])}
    </dl>
  );
}
