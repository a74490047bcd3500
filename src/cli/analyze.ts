import { Worker } from 'node:worker_threads';
import { type Command, Option } from 'commander';
import type { AnalysisOptions } from '../../ai';
import type { Answer, Content } from './answers';
import { type InputFlags, errorAsJson, placedJson, printAnswers, withInput } from './batch';
import { entriesIn } from './entries';
import { aWholeNumber } from './flags';
import { isRegularFile } from './input';
import { type Judging, judge } from './judging';
import { printLine, showProgress } from './output';
import { Scheduler, type Team } from './scheduler';
import { type Verdict, noTotals, totalsInWords } from './summary';
import { ThreadPool, defaultJobs } from './threads';

interface Flags extends InputFlags {
  json?: boolean;
  moves?: boolean;
  summary?: boolean;
  line: AnalysisOptions['line'];
  time: number;
  jobs: number;
}

const MAX_JOBS = 64;

export function addAnalyze(program: Command): void {
  withInput(program.command('analyze'))
    .description("judge each record's last position")
    .option('--json', 'print one JSON line a record')
    .option('--summary', 'print only the totals of wins, draws and losses for the player to move')
    .option('--moves', 'judge every legal move too')
    .addOption(
      new Option('--line <EFFORT>', 'how hard to look for the quickest win and the longest defence')
        .choices(['none', 'brief', 'thorough'])
        .default('brief'),
    )
    .option(
      '--time <MS>',
      'milliseconds of search for each record',
      aWholeNumber(0, 2 ** 31 - 1, ' of milliseconds'),
      5000,
    )
    .option(
      '--jobs <N>',
      "threads that share the records, or a lone record's --moves",
      aWholeNumber(1, MAX_JOBS),
      defaultJobs(),
    )
    .action(analyzeFiles);
}

async function analyzeFiles(files: string[], flags: Flags): Promise<void> {
  const { json, summary, moves, line, time, jobs, ...reading } = flags;
  const form = summary ? 'verdict' : json ? 'json' : 'words';
  const judging: Judging = { reading, analysis: { timeMs: time, moves, line }, form };
  const helpers = new ThreadPool(jobs - 1);
  const team: Team = {
    size: jobs,
    startThread: () =>
      new Worker(new URL(/* @vite-ignore */ './batch-thread.js', import.meta.url), { workerData: judging }),
    answerAlone: moves && !summary ? (content) => answerSharingMoves(content, judging, helpers) : undefined,
    mayPause: !files.every(isRegularFile),
  };
  const answers = new Scheduler(
    entriesIn(files, reading),
    (content) => judge(content, judging),
    jobs > 1 ? team : undefined,
  ).run();
  const totals = noTotals();
  showProgress(0);
  try {
    await printAnswers(answers, (answer, entry) => {
      if (summary) {
        totals.records++;
        totals[answer.error === undefined ? (answer.text as Verdict) : 'errors']++;
        return false;
      }
      if (answer.error !== undefined) return form === 'json' && errorAsJson(answer.error, entry);
      return json ? placedJson(answer.text, entry) : entry.label + answer.text;
    });
  } finally {
    await helpers.close();
  }
  if (summary) await printLine(json ? JSON.stringify(totals) : totalsInWords(totals));
}

const answerSharingMoves = (content: Content, judging: Judging, helpers: ThreadPool): Answer =>
  judge(content, judging, (record, assignment) => {
    // A helper that fails only leaves more to the rest.
    for (const helper of helpers.all()) helper.run('help', [record, assignment]).catch(() => {});
  });
