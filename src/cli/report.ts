// An analysis in words.
import type { Analysis, MoveAnalysis } from '../../ai/analysis';
import type { Move, Position, Rules } from '../../games/rules';
import { capitalised, counted } from '../../games/words';

const MOST_LISTED = 40;

function moveName(move: Move): string {
  if (typeof move[0] === 'number') return `${move[0]}–${move[1]}`;
  return move.length === 1
    ? `vertex ${move[0][0]} to (${move[0][1]}, ${move[0][2]})`
    : `one drag of ${move.length} vertices`;
}

const listed = (moves: readonly Move[]): string =>
  moves.slice(0, MOST_LISTED).map(moveName).join(', ') +
  (moves.length > MOST_LISTED ? `, … (${moves.length} in all; --json lists them)` : '');

const byMargin = (margin?: number): string => (margin ? ` by ${Math.abs(margin)}` : '');

const moveLine = ({ move, outcome, margin, shortfall }: MoveAnalysis): string =>
  `\n  ${moveName(move).padEnd(8)} ${outcome ? outcome + byMargin(margin) : 'not proven'}${shortfall ? `, ${shortfall} short of the best` : ''}`;

function duelSentences(
  { result }: Position,
  { toMove, score, outcome, margin, nimValue, best }: Analysis,
): (string | false)[] {
  if (result)
    return [
      result.verdict === 'draw' ? 'The game is drawn.' : `${capitalised(result.verdict)} has won.`,
      result.reason,
    ];
  const prospect = {
    win: `can force a win${byMargin(margin)}`,
    draw: 'draws with best play',
    loss: `loses${byMargin(margin)} against best play`,
  };
  return [
    score !== undefined && `Red ${score[0]}, Blue ${score[1]}.`,
    `${capitalised(toMove!)} is to move${outcome ? ` and ${prospect[outcome]}` : '; the outcome is not proven'}.`,
    nimValue !== undefined && `Nim value *${nimValue}.`,
    `${outcome ? 'Best move' : 'Suggested move'}: ${moveName(best!)}.`,
  ];
}

function puzzleSentences(
  { edges }: Position,
  { exact, crossings, solvable, maxGreen, fewest, solution, best, obstruction }: Analysis,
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
      ? `Play ${listed(solution)}.`
      : !exact && best !== undefined && `Suggested move: ${moveName(best)}.`,
  ];
}

export function inWords(rules: Rules, position: Position, analysis: Analysis): string {
  const sentences = [
    `${rules.name}:`,
    ...(rules.players === 2 ? duelSentences : puzzleSentences)(position, analysis),
    !analysis.exact && 'Not everything was proven; a longer --time may help.',
  ];
  return sentences.filter(Boolean).join(' ') + (analysis.moves ?? []).map(moveLine).join('');
}
