// Personal bests. The fewest moves and the least time are kept apart.
import * as v from 'valibot';
import { Ledger } from './ledger';

const Best = v.object({ moves: v.pipe(v.number(), v.minValue(0)), ms: v.pipe(v.number(), v.minValue(0)) });

export const bests = new Ledger('best', 'A personal best', Best, (a, b) => ({
  moves: Math.min(a.moves, b.moves),
  ms: Math.min(a.ms, b.ms),
}));
