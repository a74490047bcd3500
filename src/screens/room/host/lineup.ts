// What a round is played on, and how its boards are got.
import type { DealOptions } from '../../../../ai/deal/options';
import { InputError } from '../../../../games/errors';
import { RACE_DEALS, replayForNetwork } from '../../../../games/race';
import type { GameRecord } from '../../../../games/record';
import { GAMES, rulesOf } from '../../../../games/registry';
import type { Rules } from '../../../../games/rules';
import { defaultDeal, freshSeed } from '../../../controller/deals';
import { askWorker } from '../../../worker/ask';
import { PACKS, loadPack } from '../../challenges/packs';
import { ownBoardFor } from './own-boards';

/** Plain data, so that it can outlive a reload. */
export interface Lineup {
  source: 'fresh' | 'pack' | 'own';
  game: string;
  /** Of fresh boards or of a pack's levels. */
  count: number;
  /** For fresh puzzles: an index into `DIFFICULTIES`. */
  difficulty: number;
  /** For fresh boards of a game for two. */
  deal: DealOptions;
  pack: string;
  firstLevel: number;
  own: readonly GameRecord[];
  /** Where the host's own boards came from, or why the last that were brought were refused. */
  ownOrigin?: string;
  ownFault?: string;
  /** What stands in the field for pasting. */
  ownText?: string;
}

export const DIFFICULTIES = ['Easy', 'Medium', 'Hard'];
const USUAL_LEVELS = [2, 6, 11];
const CHECK_MS = 2000;

export const PUZZLE_PACKS = PACKS.filter(({ cover }) => rulesOf(cover).players === 1);
export const gamesFor = (players: Rules['players']): Rules[] => GAMES.filter((rules) => rules.players === players);

export const usualLineup = (rules: Rules, count: number): Lineup => ({
  ...{ source: 'fresh', game: rules.id, count, difficulty: 0, deal: defaultDeal(rules) },
  ...{ pack: PUZZLE_PACKS[0].id, firstLevel: 1, own: [] },
});

export function puzzleDeal({ id, levels, boards }: Rules, difficulty: number): DealOptions {
  if (id in RACE_DEALS) return RACE_DEALS[id][difficulty];
  if (levels) return { level: USUAL_LEVELS[difficulty], vetted: 'red' };
  // A vetted board has a size of its own.
  return difficulty === 1 ? { vetted: 'red' } : { points: boards[0].sizes[difficulty] };
}

export const titleOf = ({ source, game, pack }: Lineup): string =>
  source === 'pack' ? PUZZLE_PACKS.find(({ id }) => id === pack)!.name : rulesOf(game).name;

/** A class must not be set a puzzle that is proven to have no solution. */
async function checkedBoard(rules: Rules, own: GameRecord, name: string, signal: AbortSignal): Promise<GameRecord> {
  const board = ownBoardFor(rules, replayForNetwork(own));
  if (typeof board === 'string') throw new InputError(`${name} does not fit ${rules.name}: ${board}`);
  if (rules.players === 1 && (await askWorker(signal, 'analyze', board, { timeMs: CHECK_MS })).solvable === false)
    throw new InputError(`${name} cannot be solved as ${rules.name}`);
  return board;
}

export async function boardsOf(lineup: Lineup, signal: AbortSignal): Promise<GameRecord[]> {
  const { source, game, count, pack, firstLevel, own } = lineup;
  const rules = rulesOf(game);
  if (source === 'pack')
    return (await loadPack(pack)).slice(firstLevel - 1, firstLevel - 1 + count).map(({ record }) => record);
  const boards: GameRecord[] = [];
  if (source === 'own')
    for (const [index, board] of own.entries())
      boards.push(await checkedBoard(rules, board, own.length > 1 ? `board ${index + 1}` : 'this board', signal));
  else {
    const deal = rules.players === 1 ? puzzleDeal(rules, lineup.difficulty) : lineup.deal;
    while (boards.length < count) boards.push(await askWorker(signal, 'deal', rules.id, deal, freshSeed()));
  }
  return boards;
}
