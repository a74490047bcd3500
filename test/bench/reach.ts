import { analyze } from '../../ai';
import { Budget, withinBudget } from '../../ai/budget';
import { rulesOf } from '../../games/registry';
import { dealt } from '../support/boards';
import { plainValuer } from '../support/plain';
import { table } from './report';

const BUDGET_MS = 2000;

/** What unpruned memoised search is expected to reach. The target is 2 more than this or than our own baseline. */
const EXPECTED = {
  complete: 7,
  triangle: 7,
  'bichromatic-complete': 6,
  'bichromatic-triangle': 6,
  flipping: 13,
  'flipping-triangle': 13,
  'bichromatic-flipping': 13,
  coloring: 9,
  'bichromatic-coloring': 7,
  'four-cycle': 9,
  nimstring: 9,
};

/** The last size, counting up, at which at least 3 of 5 scattered boards are solved in time. */
function reachOf(rules, from, solves) {
  for (let points = from; ; points++) {
    let [solved, failed] = [0, 0];
    while (solved < 3 && failed < 3)
      if (solves(dealt(rules, { shape: 'scattered', points }, solved + failed))) solved++;
      else failed++;
    if (failed === 3) return points - 1;
  }
}

export function reach() {
  const row = table('Reach: points at which the first move is proven in 2 s');
  for (const [id, expected] of Object.entries(EXPECTED)) {
    const rules = rulesOf(id);
    const plain = reachOf(rules, 4, (position) => {
      const budget = new Budget(BUDGET_MS);
      const valueOf = plainValuer(rules, () => budget.spend(1000));
      return withinBudget(() => rules.legalMoves(position).map((move) => valueOf(position, move))) !== undefined;
    });
    const fast = reachOf(rules, plain, (position) => analyze(rules, position, { timeMs: BUDGET_MS }).exact);
    const target = Math.max(plain, expected) + 2;
    row(`\`${id}\``, fast, `${plain} unpruned`, target, fast >= target);
  }
}
