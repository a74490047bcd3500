// The line under the board: whatever most needs saying, with what can be done about it.
import { moveName } from '../../../games/notation';
import type { VNode } from 'preact';
import { countWhere } from '../../../games/lists';
import type { Objection } from '../../../games/rules';
import { counted } from '../../../games/words';
import { nextDeal } from '../../history/sitting';
import { bests } from '../../storage/bests';
import { type Action, CalloutLine, type Message } from './CalloutLine';
import type { Tab } from './Panel';
import { clockOf, hintOf, prospectOf, reviewOf } from './phrases';
import { share } from './share';
import { type View, levelKeyOf } from './view';

interface Props {
  view: View;
  objection: Objection | null;
  onDetails(tab: Tab): void;
}

export const Callout = (props: Props): VNode => <CalloutLine {...messageFor(props)} phase={props.view.phase} />;

function messageFor({ view, objection, onDetails }: Props): Message {
  const { rules, sitting, table, phase, hint, trouble, insight, showsAnalysis, names, send } = view;
  const { analysis } = insight;
  if (phase === 'stalled')
    return {
      text: `That failed: ${trouble}.`,
      tone: 'warning',
      actions: [
        ['Retry', () => send({ type: 'RETRY' })],
        ['Back', () => send({ type: 'RESUME' })],
      ],
    };
  if (objection) return { text: objection.advice, tone: 'warning' };
  if (phase === 'over') return (view.quest?.ending ?? ending)(view);
  if (phase === 'reviewing') return reviewing(view, onDetails);
  if (phase === 'advising') return { text: 'Thinking…', tone: 'quiet' };
  const undo: Action | false = sitting.cursor > 0 && ['Take it back', () => send({ type: 'UNDO' })];
  if (hint?.best && hint.solvable !== false)
    return {
      text: hintOf(rules, hint),
      tone: 'advice',
      actions: [['Play it', () => send({ type: 'MOVE', move: hint.best! })]],
    };
  if (hint && rules.gesture === 'drag') return { text: hintOf(rules, hint), tone: 'warning' };
  if (analysis?.solvable === false)
    return {
      text: insight.atStart?.solvable === false ? 'This board cannot be won.' : 'This can no longer be won.',
      tone: 'warning',
      actions: [undo],
    };
  if (insight.trouble) return { text: `The analysis failed: ${insight.trouble}.`, tone: 'warning' };
  if (showsAnalysis && phase === 'waiting')
    return {
      text: analysis ? prospectOf(analysis, names, table.position.edges.length, insight.isAnalysing) : 'Analysing…',
      actions: [['Why', () => onDetails('analysis'), 'opens-sheet']],
    };
  return { text: phase === 'animating' ? '' : (view.quest?.brief ?? rules.guide.goal), tone: 'quiet' };
}

function ending({ rules, sitting, table, insight, send }: View): Message {
  const review: Action = ['Review', () => send({ type: 'REVIEW' })];
  const sharing: Action = ['Share', () => void share(table.record)];
  if (rules.players === 2)
    return { actions: [['Rematch', () => send({ type: 'REMATCH' }), 'primary'], review, sharing] };
  if (table.position.result!.verdict !== 'solved')
    return { actions: [['Try again', () => send({ type: 'RESTART' }), 'primary'], review, sharing] };

  const deal = nextDeal(rules, sitting.deal, true);
  const next: Action = [
    deal.level === sitting.deal?.level ? 'New board' : 'Next level',
    () => send({ type: 'NEW', order: { deal, seats: sitting.seats } }),
    'primary',
  ];
  const level = levelKeyOf(rules.id, sitting.deal);
  const best = level && bests.read(level);
  const par = insight.atStart?.fewest;
  const most = insight.atStart?.maxGreen;
  const missed = most === undefined ? 0 : most - countWhere(table.position.colors, (color) => color === 'green');
  if (missed > 0)
    return { text: `${counted(missed, 'more edge')} could be green.`, tone: 'quiet', actions: [next, review, sharing] };
  const text = sitting.assisted
    ? 'Solved with help.'
    : par !== undefined
      ? sitting.cursor === par
        ? 'A perfect solve.'
        : `${counted(sitting.cursor - par, 'move')} over par.`
      : best
        ? `Your best: ${counted(best.moves, 'move')}, ${clockOf(best.ms)}.`
        : '';
  return { text, tone: 'quiet', actions: [next, review, sharing] };
}

/** The comment is on the move that comes next, so that a better one can be shown and played from here. */
function reviewing(
  { rules, sitting, table, insight, showsAnalysis, names, send }: View,
  onDetails: Props['onDetails'],
): Message {
  const { cursor, line } = sitting;
  const list: Action = ['Moves', () => onDetails('moves'), 'opens-sheet'];
  const upcoming = insight.reviews[cursor];
  if (upcoming)
    return {
      text: `Next came ${moveName(rules, line[cursor])}. ${reviewOf(upcoming, names, rules)}`,
      tone: upcoming.better ? 'advice' : undefined,
      actions: [!upcoming.better && list],
    };
  if (showsAnalysis && insight.analysis)
    return { text: prospectOf(insight.analysis, names, table.position.edges.length, insight.isAnalysing) };
  const mistakes = insight.reviews.filter((review) => review?.better !== undefined);
  const latest = mistakes.at(-1);
  if (cursor === line.length && latest)
    return {
      text: `${counted(mistakes.length, 'move')} gave something away.`,
      actions: [
        [mistakes.length > 1 ? 'Show the last' : 'Show it', () => send({ type: 'SEEK', cursor: latest.index })],
      ],
    };
  if (insight.isReviewing) return { text: 'Checking each move…', tone: 'quiet' };
  return {
    text: insight.reviews.length > 0 ? 'No move was proven to be a mistake.' : 'Step through the moves.',
    tone: 'quiet',
    actions: [list],
  };
}
