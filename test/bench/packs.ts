// How often careless play solves the shipped challenges.
import { readFileSync } from 'node:fs';
import { MAX_LUCK } from '../../ai/packs/daily';
import { measureLuck } from '../../ai/packs/level';
import { RECIPES } from '../../ai/packs/recipes';
import { median, table } from './report';

const percent = (share) => `${(100 * share).toFixed(1)}%`;

export function packs() {
  const row = table('Random play on the challenges, after each first level');
  for (const id of Object.keys(RECIPES).filter((name) => name !== 'winning-moves')) {
    const levels = JSON.parse(readFileSync(`src/screens/challenges/packs/${id}.json`, 'utf8'));
    const lucks = levels.slice(1).map(measureLuck);
    const worst = Math.max(...lucks);
    row(`\`${id}\``, `median ${percent(median(lucks))}, worst ${percent(worst)}`, '', '10%', worst <= MAX_LUCK);
  }
}
