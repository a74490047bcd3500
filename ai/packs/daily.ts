import { dayNumber } from '../../games/calendar';
import { rulesOf } from '../../games/registry';
import { deal } from '../deal';
import type { DealOptions } from '../deal/options';
import { type Level, gradeLevel } from './level';

export const MAX_LUCK = 0.1;

// From Thursday, which day 0 was. These dealers count work and not time, so every device makes the same board.
const WEEK: [string, DealOptions][] = [
  ['swap-any', { points: 9, swaps: 3 }],
  ['collapse', { points: 9, swaps: 2 }],
  ['swap', { points: 10, swaps: 4 }],
  ['all-green', { points: 20 }],
  ['swap', { points: 8, swaps: 2 }],
  ['all-green', { points: 16 }],
  ['rotate', { points: 8, swaps: 2 }],
];

export function dailyLevel(date: string): Level {
  const [game, options] = WEEK.at(dayNumber(date) % 7)!;
  for (let attempt = 0; ; attempt++) {
    const level = gradeLevel(deal(rulesOf(game), options, `daily ${date} ${attempt}`));
    if (level && level.luck <= MAX_LUCK) return level;
  }
}
