// What has been solved: challenges as "pack.level", days as "daily.2027-01-31", and lessons as "lesson.name".
import * as v from 'valibot';
import { InputError } from '../../games/errors';
import { parseJson } from '../../games/record';
import { bests } from './bests';
import { Ledger } from './ledger';

const Solve = v.object({ stars: v.picklist([1, 2, 3]), hinted: v.boolean() });
export type Solve = v.InferOutput<typeof Solve>;

/** Any solve without help outranks any with it. */
export const solves = new Ledger<Solve>('solve', 'A saved result', Solve, (a, b) =>
  a.hinted === b.hinted ? (b.stars > a.stars ? b : a) : a.hinted ? b : a,
);

const KIND = 'triangulation-arena-progress';
const FORMAT = 1;
const Name = v.pipe(v.string(), v.regex(/^[\w.-]{1,60}$/));
const Export = v.object({ solves: v.record(Name, Solve), bests: v.record(Name, bests.schema) });

export const exportProgress = (): string =>
  JSON.stringify({ kind: KIND, format: FORMAT, solves: solves.all(), bests: bests.all() }, null, 1);

/** Merges a file into what is here, all of it or none. Returns how many results it held. */
export function importProgress(text: string): number {
  const file = parseJson(text) as { kind?: unknown; format?: unknown } | null;
  if (file?.kind !== KIND) throw new InputError('this is not a progress file of Triangulation Arena');
  if (file.format !== FORMAT)
    throw new InputError(`it has format ${Number(file.format)}, and this version reads format ${FORMAT}`);
  const { success, output, issues } = v.safeParse(Export, file);
  if (!success) throw new InputError(`its entry ${v.getDotPath(issues[0])} is damaged`);
  for (const [name, solve] of Object.entries(output.solves)) solves.add(name, solve);
  for (const [name, best] of Object.entries(output.bests)) bests.add(name, best);
  return Object.keys(output.solves).length + Object.keys(output.bests).length;
}
