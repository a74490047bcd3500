import type { Command } from 'commander';
import { analyze } from '../../ai';
import { type InputFlags, answerEach, entriesIn, withInput } from './batch';
import { aWholeNumber } from './flags';
import { inWords } from './report';

interface Flags extends InputFlags {
  json?: boolean;
  moves?: boolean;
  time: number;
}

export function addAnalyze(program: Command): void {
  withInput(program.command('analyze'))
    .description("judge each record's last position")
    .option('--json', 'print one JSON line a record')
    .option('--moves', 'judge every legal move too')
    .option('--time <MS>', 'milliseconds of search for each record', aWholeNumber(0, 2 ** 31 - 1), 5000)
    .action(async (file: string, { json, moves, time, ...input }: Flags) => {
      await answerEach(await entriesIn(file, input), Boolean(json), ({ rules, position }, place) => {
        const analysis = analyze(rules, position, { timeMs: time, moves });
        return json ? JSON.stringify(analysis) : place + inWords(rules, position, analysis);
      });
    });
}
