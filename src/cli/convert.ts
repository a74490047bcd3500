import { type Command, Option } from 'commander';
import { InputError } from '../../games/errors';
import { EXPORTS } from '../formats/export';
import { FILE_HELP, answerEach, entriesIn } from './batch';

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('write each record in another format')
    .argument('<file>', FILE_HELP)
    .addOption(new Option('--to <FORMAT>', 'the format to write').choices(Object.keys(EXPORTS)).makeOptionMandatory())
    .option('--game <ID>', 'the game to read it as')
    .action(async (file: string, { to, game }: { to: keyof typeof EXPORTS; game?: string }) => {
      const entries = await entriesIn(file, game);
      if (to === 'svg' && entries.length > 1)
        throw new InputError(`an SVG file holds one board, and the input has ${entries.length}: pass one line`);
      await answerEach(entries, to === 'json', EXPORTS[to]);
    });
}
