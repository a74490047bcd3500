import type { Command } from 'commander';
import { analyze } from '../../ai';
import { InputError } from '../../games/errors';
import { rulesOf } from '../../games/registry';
import { entriesOf } from '../formats/import';
import { aWholeNumber } from './flags';
import { readInput } from './input';
import { printLine } from './output';
import { inWords } from './report';

interface Flags {
  game?: string;
  json?: boolean;
  moves?: boolean;
  time: number;
}

export function addAnalyze(program: Command): void {
  program
    .command('analyze')
    .description("judge each record's last position")
    .argument('<file>', 'one record or JSON Lines; - for standard input')
    .option('--game <ID>', 'the game to judge it as')
    .option('--json', 'print one JSON line a record')
    .option('--moves', 'judge every legal move too')
    .option('--time <MS>', 'milliseconds of search for each record', aWholeNumber(0, 2 ** 31 - 1), 5000)
    .action(async (file: string, { game, json, moves, time }: Flags) => {
      const entries = entriesOf(await readInput(file), game && rulesOf(game).id);
      for (const { line, read } of entries) {
        const place = line === undefined ? '' : `line ${line}: `;
        try {
          const { rules, position } = read();
          const analysis = analyze(rules, position, { timeMs: time, moves });
          await printLine(json ? JSON.stringify(analysis) : place + inWords(rules, position, analysis));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          process.exitCode = 2;
          if (json) await printLine(JSON.stringify({ error: error.message }));
          console.error(`triarena: ${place}${error.message}`);
        }
      }
    });
}
