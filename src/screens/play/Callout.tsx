// The line under the board: whatever most needs saying, with what can be done about it.
import type { VNode } from 'preact';
import { moveName } from '../../../games/notation';
import type { Objection } from '../../../games/rules';
import { counted } from '../../../games/words';
import { type Action, CalloutLine, type Message } from './CalloutLine';
import { Company, offersCompany } from './Company';
import { endingOf } from './ending';
import { quietNotice, urgentNotice } from './notices';
import { hintOf, prospectOf, reviewOf } from './phrases';
import type { View } from './view';

interface Props {
  view: View;
  objection: Objection | null;
  hasSidePanel: boolean;
  onOpen(tab: string): void;
}

export const Callout = (props: Props): VNode => <CalloutLine {...messageFor(props)} phase={props.view.phase} />;

function messageFor({ view, objection, hasSidePanel, onOpen }: Props): Message {
  const { rules, position, phase, insight, showsAnalysis, names, frame } = view;
  const details = (label: string, tab: string): Action | null => (hasSidePanel ? null : [label, () => onOpen(tab)]);
  const urgent = urgentNotice(view);
  if (urgent) return urgent;
  if (objection) return { text: objection.advice, tone: 'warning' };
  if (phase === 'over') return (frame.ending ?? endingOf)(view);
  if (phase === 'reviewing') return reviewComment(view, details('Moves', 'Moves'));
  const remark = advice(view) ?? frame.remark?.(view);
  if (remark) return remark;
  if (showsAnalysis && phase === 'waiting') {
    const { analysis, isAnalysing } = insight;
    return {
      text: analysis ? prospectOf(analysis, names, position.edges.length, isAnalysing) : 'Analysing…',
      actions: [details('Why', 'Analysis')],
    };
  }
  const notice = quietNotice(view);
  const choice = offersCompany(view) ? <Company view={view} onNames={() => onOpen('Set up')} /> : undefined;
  if (notice) return { text: notice, choice };
  const most = insight.atStart?.maxGreen;
  const goal = most === undefined ? rules.guide.goal : `Turn ${most} edges green. More than half earns one star.`;
  return { text: phase === 'animating' ? '' : (frame.brief ?? goal), tone: 'quiet', choice };
}

/** What the solver has to say, asked or unasked. */
function advice({ rules, game, phase, hint, insight, send }: View): Message | null {
  if (phase === 'advising') return { text: 'Thinking…', tone: 'quiet' };
  const move = hint?.solvable === false ? undefined : hint?.best;
  if (hint && move)
    return { text: hintOf(rules, hint), tone: 'advice', actions: [['Play it', () => send({ type: 'MOVE', move })]] };
  if (hint?.kind === 'planarity') return { text: hintOf(rules, hint), tone: 'warning' };
  if (insight.analysis?.solvable === false)
    return {
      text: insight.atStart?.solvable === false ? 'This board cannot be won.' : 'This can no longer be won.',
      tone: 'warning',
      actions: [game.cursor > game.fixed && ['Take it back', () => send({ type: 'UNDO' })]],
    };
  return insight.error ? { text: `The analysis failed: ${insight.error}.`, tone: 'warning' } : null;
}

/** The comment is on the move that comes next, so that a better one can be shown and played from here. */
function reviewComment(view: View, list: Action | null): Message {
  const { rules, game, position, insight, showsAnalysis, names, send } = view;
  const { cursor, line } = game;
  const upcoming = insight.reviews[cursor];
  if (upcoming)
    return {
      text: `Next came ${moveName(rules, line[cursor])}. ${reviewOf(upcoming, names, rules)}`,
      tone: upcoming.better ? 'advice' : undefined,
      actions: [!upcoming.better && list],
    };
  if (showsAnalysis && insight.analysis)
    return { text: prospectOf(insight.analysis, names, position.edges.length, insight.isAnalysing) };
  const mistakes = insight.reviews.filter((review) => review?.better !== undefined);
  const latest = mistakes.at(-1);
  if (cursor === line.length && latest)
    return {
      text: `${counted(mistakes.length, 'move')} gave something away.`,
      actions: [
        [mistakes.length > 1 ? 'Show the last' : 'Show it', () => send({ type: 'SEEK', cursor: latest.index })],
      ],
    };
  if (insight.error) return { text: `The review failed: ${insight.error}.`, tone: 'warning' };
  if (insight.isReviewing) return { text: 'Checking each move…', tone: 'quiet' };
  return {
    text: insight.reviews.length > 0 ? 'No move was proven to be a mistake.' : 'Step through the moves.',
    tone: 'quiet',
    actions: [list],
  };
}
