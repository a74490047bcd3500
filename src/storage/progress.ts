// What has been solved: challenges as "pack.level", days as "daily.2027-01-31", and lessons as "lesson.name".
import * as v from 'valibot';
import { Ledger } from './ledger';

const Solve = v.object({ stars: v.picklist([1, 2, 3]), hinted: v.boolean() });
export type Solve = v.InferOutput<typeof Solve>;

/** Any solve without help outranks any with it. */
export const solves = new Ledger<Solve>('solve', 'A saved result', Solve, (a, b) =>
  a.hinted === b.hinted ? (b.stars > a.stars ? b : a) : a.hinted ? b : a,
);

/** The dates whose daily puzzle is solved. */
export const solvedDays = (): Set<string> =>
  new Set(Object.keys(solves.all()).flatMap((name) => (name.startsWith('daily.') ? name.slice('daily.'.length) : [])));
