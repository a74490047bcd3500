// An analysis in words.
import type { Analysis, DuelAnalysis, MoveAnalysis, PuzzleAnalysis } from '../../ai/analysis';
import { moveName } from '../../games/notation';
import type { Move, Position, Rules } from '../../games/rules';
import { capitalised, counted } from '../../games/words';

const MAX_LISTED = 40;

const listed = (rules: Rules, moves: readonly Move[]): string =>
  moves
    .slice(0, MAX_LISTED)
    .map((move) => moveName(rules, move))
    .join(', ') + (moves.length > MAX_LISTED ? `, … (${moves.length} in all; --json lists them)` : '');

const byMargin = (margin?: number): string => (margin ? ` by ${Math.abs(margin)}` : '');

const moveLine = (rules: Rules, { move, outcome, margin, shortfall }: MoveAnalysis): string =>
  `\n  ${moveName(rules, move).padEnd(8)} ${outcome ? outcome + byMargin(margin) : 'not proven'}${shortfall ? `, ${shortfall} short of the best` : ''}`;

function duelSentences(
  rules: Rules,
  { toMove, score, outcome, margin, nimValue, best }: DuelAnalysis,
): (string | false)[] {
  // With a score, a move that is proven to win may still win by less than another.
  const isBestProven = score ? margin !== undefined : outcome !== undefined;
  const prospect = {
    win: `can force a win${byMargin(margin)}`,
    draw: 'draws with best play',
    loss: `loses${byMargin(margin)} against best play`,
  };
  return [
    score !== undefined && `Red ${score[0]}, Blue ${score[1]}.`,
    `${capitalised(toMove)} is to move${outcome ? ` and ${prospect[outcome]}` : '; the outcome is not proven'}.`,
    nimValue !== undefined && `Nim value *${nimValue}.`,
    `${isBestProven ? 'Best move' : 'Suggested move'}: ${moveName(rules, best)}.`,
  ];
}

function puzzleSentences(
  rules: Rules,
  { edges }: Position,
  { exact, crossings, solvable, maxGreen, fewest, solution, best, obstruction }: PuzzleAnalysis,
): (string | false)[] {
  const isDone = solvable && solution?.length === 0;
  return [
    crossings !== undefined && `${counted(crossings, 'crossing')}.`,
    isDone
      ? 'It is solved.'
      : solvable === undefined
        ? 'Whether it can be won is not proven.'
        : solvable
          ? 'It can be won.'
          : 'It cannot be won.',
    obstruction !== undefined &&
      `The graph is not planar: it holds a subdivision of ${obstruction.kind} on the vertices ${obstruction.corners.join(', ')}.`,
    maxGreen !== undefined && `At most ${maxGreen} of the ${edges.length} edges can be green.`,
    Boolean(fewest) && `The fewest moves: ${fewest}.`,
    solution?.length
      ? `Play ${listed(rules, solution)}.`
      : !exact && best !== undefined && `Suggested move: ${moveName(rules, best)}.`,
  ];
}

function sentencesOn(rules: Rules, position: Position, analysis: Analysis): (string | false | undefined)[] {
  if (analysis.kind === 'finished-duel')
    return [
      analysis.winner ? `${capitalised(analysis.winner)} has won.` : 'The game is drawn.',
      position.result?.reason,
    ];
  return analysis.kind === 'duel' ? duelSentences(rules, analysis) : puzzleSentences(rules, position, analysis);
}

export function inWords(rules: Rules, position: Position, analysis: Analysis): string {
  const sentences = [
    `${rules.name}:`,
    ...sentencesOn(rules, position, analysis),
    !analysis.exact && 'Not everything was proven; a longer --time may help.',
  ];
  return sentences.filter(Boolean).join(' ') + (analysis.moves ?? []).map((judged) => moveLine(rules, judged)).join('');
}
