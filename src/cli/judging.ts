// What `analyze` says of one game, under its flags.
import type { Analysis, AnalysisOptions } from '../../ai/analysis';
import { analyzePosition } from '../../ai/analyze';
import type { Assignment } from '../../ai/duel/teammate';
import type { GameRecord, Replay } from '../../games/record';
import type { ImportOptions } from '../formats/reading';
import { type Answer, type Content, answerTo } from './answers';
import { inWords } from './report';
import { verdictOn } from './summary';

/** Plain data, so that a thread can be told it. */
export interface Judging {
  reading: ImportOptions;
  analysis: AnalysisOptions;
  form: 'words' | 'json' | 'verdict';
}

const reportOf = ({ rules, position, record }: Replay, analysis: Analysis, { form }: Judging): string =>
  form === 'json'
    ? JSON.stringify(record.names ? { ...analysis, names: record.names } : analysis)
    : inWords(rules, position, analysis);

/** Has other threads help with the moves of this record. */
type Share = (record: GameRecord, assignment: Assignment) => void;

export const judge = (content: Content, judging: Judging, share?: Share): Answer =>
  answerTo(content, judging.reading, (game) => {
    if (judging.form === 'verdict') return verdictOn(game, judging.analysis.timeMs);
    const recruit = share && ((assignment: Assignment) => share(game.record, assignment));
    return reportOf(game, analyzePosition(game.rules, game.position, judging.analysis, recruit), judging);
  });
