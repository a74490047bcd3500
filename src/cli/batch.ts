import { InputError } from '../../games/errors';
import type { Replay } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { type Entry, entriesOf } from '../formats/import';
import { readInput } from './input';
import { printLine } from './output';

export const FILE_HELP = 'records, graph6, Untangle game IDs or an Untangle save file; - for standard input';

export const entriesIn = async (file: string, game?: string): Promise<Entry[]> =>
  entriesOf(await readInput(file), game && rulesOf(game).id);

/** Prints an answer for each entry. A bad one is reported and sets the exit code, and the rest go on. */
export async function answerEach(
  entries: Entry[],
  isJson: boolean,
  answer: (replay: Replay, place: string) => string,
): Promise<void> {
  for (const { place: where, read } of entries) {
    const place = where ? `${where}: ` : '';
    try {
      await printLine(answer(read(), place));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      process.exitCode = 2;
      if (isJson) await printLine(JSON.stringify({ error: error.message }));
      console.error(`triarena: ${place}${error.message}`);
    }
  }
}
