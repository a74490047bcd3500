// What a game starts with, and what follows it.
import type { DealOptions } from '../../ai/deal/options';
import type { Rules } from '../../games/rules';
import { type GameHead, type Seats, soleHuman } from '../history/game';

export const freshSeed = (): string => Math.random().toString(36).slice(2);

export const defaultDeal = ({ levels }: Rules): DealOptions => ({ ...(levels && { level: 1 }), vetted: 'red' });

/** A vetted board is never a proven loss for the side named, which must be the person's. */
export const dealFor = (deal: DealOptions, seats: Seats): DealOptions =>
  deal.vetted || levelOf(deal) ? { ...deal, vetted: soleHuman(seats) ?? 'red' } : deal;

/** The next level after a solved one, and else another board of the same kind. */
export function nextDeal(rules: Rules, { deal, ending }: GameHead): DealOptions {
  if (!deal?.level || !rules.levels || ending?.verdict !== 'solved') return deal ?? defaultDeal(rules);
  return { ...deal, level: Math.min(deal.level + 1, rules.levels) };
}

/** What version 1 dealt unless it was told otherwise. Its saves name it, though nobody chose it. */
export const isFormerDefault = ({ boards: [first] }: Rules, { shape, points }: DealOptions): boolean =>
  first !== undefined && shape === first.shape && points === first.sizes[1];

/** Null for a board that is no numbered level. */
export const levelOf = (deal: DealOptions | null): number | null =>
  deal?.level && deal.points === undefined ? deal.level : null;

/** The name under which a level's personal best is kept. */
export const levelKeyOf = (game: string, deal: DealOptions | null): string | null =>
  levelOf(deal) === null ? null : [game, deal?.family, deal?.level].filter(Boolean).join('.');
