// The highest level of the AI that has been beaten, by game.
import * as v from 'valibot';
import { Ledger } from './ledger';

const Rung = v.object({ level: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(8)) });

export const levelsBeaten = new Ledger('beaten', 'A level beaten', Rung, (a, b) => (b.level > a.level ? b : a));
