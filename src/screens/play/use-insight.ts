// Everything that the solver is asked about the game on screen, apart from its own moves and hints.
import { useMemo } from 'preact/hooks';
import type { Analysis } from '../../../ai/analysis';
import type { MoveReview } from '../../../ai/review';
import type { Theory } from '../../../ai/theory';
import type { Rules } from '../../../games/rules';
import { type Task, useJob } from '../../ui/job';
import type { Sitting } from '../../history/sitting';
import type { Table } from '../../controller/table';
import { askWorker } from '../../worker/ask';

export interface Insight {
  analysis?: Analysis;
  theory?: Theory | null;
  isAnalysing: boolean;
  /** The analysis of a puzzle's start, which gives its par. */
  atStart?: Analysis;
  /** By move index; they arrive from the last move back. */
  reviews: readonly (MoveReview | undefined)[];
  isReviewing: boolean;
  trouble: string | null;
}

const ANALYSIS_MS = 20_000;
const WATCH_MS = 2000;
const THEORY_MS = 500;
const REVIEW_MS_EACH = 1500;

/** Free drags are too many to list, and none of them can spoil a puzzle. */
export const canAnalyse = ({ gesture }: Rules): boolean => gesture !== 'drag';

export function useInsight(
  rules: Rules,
  { start, line, reviewing }: Sitting,
  table: Pick<Table, 'record' | 'position'>,
  isOn: boolean,
): Insight {
  const isPuzzle = rules.players === 1 && canAnalyse(rules);
  type Found = Pick<Insight, 'analysis' | 'theory'>;
  const current = useJob(
    useMemo((): Task<Found> | null => {
      // A puzzle is always watched, so that the player hears when it can no longer be won.
      if (table.position.result || !(isOn || isPuzzle)) return null;
      return async (signal, report) => {
        const theory = isOn ? await askWorker(signal, 'theory', table.record, THEORY_MS) : null;
        const show = (analysis?: Analysis): void => report({ analysis, theory });
        show();
        show(
          await askWorker(
            signal,
            'analyze',
            table.record,
            { timeMs: isOn ? ANALYSIS_MS : WATCH_MS, moves: isOn },
            show,
          ),
        );
      };
    }, [table, isOn, isPuzzle]),
  );
  const opening = useJob(
    useMemo(
      (): Task<Analysis> | null =>
        isPuzzle ? (signal, report) => askWorker(signal, 'analyze', start, { timeMs: WATCH_MS }).then(report) : null,
      [start, isPuzzle],
    ),
  );
  const review = useJob(
    useMemo((): Task<Insight['reviews']> | null => {
      if (!reviewing || !canAnalyse(rules)) return null;
      let found = line.map((): MoveReview | undefined => undefined);
      return (signal, report) =>
        askWorker(signal, 'review', { ...start, moves: line }, REVIEW_MS_EACH, (judged) =>
          report((found = found.with(judged.index, judged))),
        );
    }, [start, line, reviewing, rules]),
  );
  return {
    ...current.result,
    isAnalysing: current.isRunning,
    atStart: opening.result,
    reviews: review.result ?? [],
    isReviewing: review.isRunning,
    trouble: current.trouble ?? review.trouble,
  };
}
