import type { Command } from 'commander';
import { analyze } from '../../ai';
import { FILE_HELP, answerEach, entriesIn } from './batch';
import { aWholeNumber } from './flags';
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
    .argument('<file>', FILE_HELP)
    .option('--game <ID>', 'the game to judge it as')
    .option('--json', 'print one JSON line a record')
    .option('--moves', 'judge every legal move too')
    .option('--time <MS>', 'milliseconds of search for each record', aWholeNumber(0, 2 ** 31 - 1), 5000)
    .action(async (file: string, { game, json, moves, time }: Flags) => {
      await answerEach(await entriesIn(file, game), Boolean(json), ({ rules, position }, place) => {
        const analysis = analyze(rules, position, { timeMs: time, moves });
        return json ? JSON.stringify(analysis) : place + inWords(rules, position, analysis);
      });
    });
}
