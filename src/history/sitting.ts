// One game as a person has it open: the board, the moves with those that were undone, and who sits where.
import type { DealOptions } from '../../ai/deal/options';
import type { Strength } from '../../ai/duel/strengths';
import { type GameRecord, moversOf, replay } from '../../games/record';
import type { Move, Player, Rules } from '../../games/rules';

export type Seat = 'human' | Strength;
export type Seats = Record<Player, Seat>;

export interface Sitting {
  /** The board, with no moves. */
  start: GameRecord;
  line: readonly Move[];
  /** How many moves of the line are played. */
  cursor: number;
  seats: Seats;
  /** How the board was dealt; null for one that came from elsewhere. */
  deal: DealOptions | null;
  reviewing: boolean;
  /** Whether a hint or the solver has helped. */
  assisted: boolean;
  elapsedMs: number;
  /** How many moves of the line set the scene, and cannot be undone. */
  fixed: number;
  /** How often a move has been replaced by playing from an earlier position. */
  retries: number;
}

export const defaultSeats = ({ players }: Rules): Seats => ({ red: 'human', blue: players === 2 ? 'strong' : 'human' });

export const defaultDeal = ({ levels, boards }: Rules): DealOptions =>
  levels ? { level: 1 } : { shape: boards[0].shape, points: boards[0].sizes[1] };

export const nextDeal = (rules: Rules, deal: DealOptions | null, isSolved: boolean): DealOptions =>
  deal?.level && isSolved ? { ...deal, level: Math.min(deal.level + 1, rules.levels!) } : (deal ?? defaultDeal(rules));

export const sittingOn = (record: GameRecord, seats: Seats, deal: DealOptions | null): Sitting => ({
  start: { ...record, moves: [] },
  line: record.moves,
  cursor: record.moves.length,
  seats,
  deal,
  reviewing: false,
  assisted: false,
  elapsedMs: 0,
  fixed: 0,
  retries: 0,
});

export const recordOf = ({ start, line, cursor }: Pick<Sitting, 'start' | 'line' | 'cursor'>): GameRecord => ({
  ...start,
  moves: line.slice(0, cursor),
});

export const hasHuman = ({ red, blue }: Seats): boolean => red === 'human' || blue === 'human';

/** Where undo and redo lead: to the nearest turn of a person, so that the AI's replies go and come with the move. */
export function undoRedoStops(sitting: Sitting): { undo: number | null; redo: number | null } {
  const { line, cursor, seats, reviewing, fixed } = sitting;
  const isStop = moversOf({ ...sitting.start, moves: line }).map(
    (mover) => reviewing || !hasHuman(seats) || seats[mover] === 'human',
  );
  const [back, forth] = [cursor > 0 ? isStop.lastIndexOf(true, cursor - 1) : -1, isStop.indexOf(true, cursor + 1)];
  return { undo: back < fixed ? null : back, redo: cursor === line.length ? null : forth < 0 ? line.length : forth };
}

export const isSolved = (sitting: Sitting): boolean => replay(recordOf(sitting)).position.result?.verdict === 'solved';
