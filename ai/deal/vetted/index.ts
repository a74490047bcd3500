import type { Random } from '../../../games/random';
import type { Move, Player, Rules, Setup } from '../../../games/rules';
import { DAWSONS_KAYLES, type HeapGame, KAYLES, heapBoard } from './heaps';
import { libraryBoard } from './library';
import { greenBoard } from './puzzles';

const HEAP_GAMES: Partial<Record<string, HeapGame>> = { coloring: KAYLES, triangle: DAWSONS_KAYLES };

/** For a game that comes in no levels. After any `moves`, Red is to move and nobody has scored. */
export function vettedBoard(rules: Rules, side: Player, random: Random): Setup & { moves?: readonly Move[] } {
  if (rules.players === 1) return greenBoard(rules, random);
  const heapGame = HEAP_GAMES[rules.id];
  return heapGame ? heapBoard(rules, heapGame, side, random) : libraryBoard(rules, side, random);
}
