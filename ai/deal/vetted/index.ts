import type { OpenedBoard } from '../../../games/boards/disguise';
import type { Random } from '../../../games/random';
import type { Player, Rules } from '../../../games/rules';
import { DAWSONS_KAYLES, type HeapGame, KAYLES, heapBoard } from './heaps';
import { LIBRARY, libraryBoard } from './library';

const HEAP_GAMES: Partial<Record<string, HeapGame>> = { coloring: KAYLES, triangle: DAWSONS_KAYLES };

/** A newly added game is dealt plain boards until it has a library. */
export const hasVettedBoards = ({ id }: Rules): boolean => id in HEAP_GAMES || id in LIBRARY;

/** For a game that `hasVettedBoards`. After any `moves`, Red is to move and nobody has scored. */
export function vettedBoard(rules: Rules, side: Player, random: Random): OpenedBoard {
  const heapGame = HEAP_GAMES[rules.id];
  return heapGame
    ? heapBoard(rules, heapGame, side, random)
    : libraryBoard(rules, rules.players === 1 ? 'red' : side, random);
}
