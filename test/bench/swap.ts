import { analyze } from '../../ai';
import { deal } from '../../ai/deal';
import { edgesCross } from '../../games/geometry/crossings';
import { range } from '../../games/lists';
import { rulesOf } from '../../games/registry';
import { dealt } from '../support/boards';
import { median, ms, table, timed, times } from './report';

const rules = rulesOf('swap');

/** The paper's method: every sequence with no edge twice in a row, each tested up to its first crossing. */
function bruteForce({ points: start, edges }, length) {
  const points = [...start];
  const isPlane = () => edges.every((edge, k) => edges.every((other, j) => j >= k || !edgesCross(points, edge, other)));
  let [fewest, sequences] = [Infinity, 0];
  const walk = (made, last) => {
    if (isPlane()) fewest = Math.min(fewest, made);
    if (made === length) return void sequences++;
    for (const edge of edges) {
      if (edge === last) continue;
      const [u, v] = edge;
      [points[u], points[v]] = [points[v], points[u]];
      walk(made + 1, edge);
      [points[u], points[v]] = [points[v], points[u]];
    }
  };
  walk(0);
  return { fewest, sequences };
}

function proofTime(position, par) {
  const { value, ms: took } = timed(() => analyze(rules, position, { timeMs: 60_000 }).fewest);
  if (value !== par) throw new Error(`par ${par} came out as ${value}`);
  return took;
}

export function swap() {
  const row = table('Swap Planarity');
  const small = range(21).map((seed) => dealt(rules, { points: 11, edges: 20, swaps: 4 }, seed));
  const brute = small.map((position) => timed(() => bruteForce(position, 4)));
  if (brute.some(({ value }) => value.fewest !== 4 || value.sequences !== 137_180))
    throw new Error('the brute force disagrees');
  const [fast, slow] = [
    median(small.map((position) => median(range(5).map(() => proofTime(position, 4))))),
    median(brute.map((run) => run.ms)),
  ];
  row(
    'Proving par 4, 11 points and 20 edges, median of 21',
    `${ms(fast)}, ${times(slow / fast)} faster`,
    `${ms(slow)} for 137,180 sequences`,
    '100×',
    slow / fast >= 100,
  );

  const large = range(21).map((seed) => proofTime(dealt(rules, { points: 14, edges: 26, swaps: 8 }, seed), 8));
  row(
    'Proving par 8, 14 points and 26 edges, 21 puzzles',
    `median ${ms(median(large))}, worst ${ms(Math.max(...large))}`,
    '',
    'median 100 ms',
    median(large) <= 100,
  );

  const making = range(210).map(
    (seed) => timed(() => deal(rules, { points: 8 + (seed % 7), swaps: 1 + (seed % 6) }, seed)).ms,
  );
  row(
    'Making a level, par 1 to 6 on 8 to 14 points, 210 levels',
    `median ${ms(median(making))}, worst ${ms(Math.max(...making))}`,
    '',
    '1 s',
    Math.max(...making) <= 1000,
  );
}
