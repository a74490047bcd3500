// What a game starts with, and what follows it.
import type { DealOptions } from '../../ai/deal/options';
import type { Rules } from '../../games/rules';
import type { GameHead, Seats } from '../history/game';

export const freshSeed = (): string => Math.random().toString(36).slice(2);

export const defaultSeats = ({ players }: Rules): Seats => ({ red: 'human', blue: players === 2 ? 'strong' : 'human' });

export const defaultDeal = ({ levels, boards }: Rules): DealOptions =>
  levels ? { level: 1 } : { shape: boards[0].shape, points: boards[0].sizes[1] };

/** The next level after a solved one, and else another board of the same kind. */
export function nextDeal(rules: Rules, { deal, ending }: GameHead): DealOptions {
  if (!deal?.level || !rules.levels || ending?.verdict !== 'solved') return deal ?? defaultDeal(rules);
  return { ...deal, level: Math.min(deal.level + 1, rules.levels) };
}

/** Null for a board that is no numbered level. */
export const levelOf = (deal: DealOptions | null): number | null =>
  deal?.level && deal.points === undefined ? deal.level : null;

/** The name under which a level's personal best is kept. */
export const levelKeyOf = (game: string, deal: DealOptions | null): string | null =>
  levelOf(deal) === null ? null : [game, deal?.family, deal?.level].filter(Boolean).join('.');
