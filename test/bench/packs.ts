// How often random play solves the challenges. The games are not those that the levels were chosen by.
import { readFileSync } from 'node:fs';
import { MAX_LUCK, dailyLevel } from '../../ai/packs/daily';
import { randomSolveRate } from '../../ai/packs/level';
import { RECIPES } from '../../ai/packs/recipes';
import { addDays } from '../../games/calendar';
import { range } from '../../games/lists';
import { median, table } from './report';

const GAMES = 5000;
const FIRST_DAY = '2027-01-01';
const DAYS = 70;

const percent = (share) => `${(100 * share).toFixed(1)}%`;

export function packs() {
  const row = table(`Random play on the challenges, ${GAMES} games a level, after each first level`);
  const report = (work, namedLevels) => {
    const rates = namedLevels.map(([name, level]) => randomSolveRate(level, GAMES, `bench ${work} ${name}`));
    const over = namedLevels.flatMap(([name], k) => (rates[k] > MAX_LUCK ? [`${name} (${percent(rates[k])})`] : []));
    const spread = `median ${percent(median(rates))}, worst ${percent(Math.max(...rates))}`;
    const graded = `worst ${percent(Math.max(...namedLevels.map(([, level]) => level.luck)))} when chosen`;
    row(
      work,
      `${spread}; over ${percent(MAX_LUCK)}: ${over.join(', ') || 'none'}`,
      graded,
      percent(MAX_LUCK),
      over.length === 0,
    );
  };
  // The figure for Winning moves is counted, not sampled.
  for (const id of Object.keys(RECIPES).filter((name) => name !== 'winning-moves')) {
    const levels = JSON.parse(readFileSync(`src/screens/challenges/packs/${id}.json`, 'utf8'));
    report(`\`${id}\``, levels.map((level, index) => [`level ${index + 1}`, level]).slice(1));
  }
  const dates = range(DAYS).map((day) => addDays(FIRST_DAY, day));
  report(
    `Daily puzzle, ${DAYS} days`,
    dates.map((date) => [date, dailyLevel(date)]),
  );
}
