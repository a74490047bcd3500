// The editor's history.
import { anyBoardRecord } from '../../../games/fitting';
import { type Board, type Box, boxAround } from '../../../games/geometry/basics';
import type { GameRecord } from '../../../games/record';
import type { Note } from '../../formats/reading';
import type { Request } from '../import/use-import';
import { type Draft, EMPTY } from './draft';
import { madeExact } from './grid';

export interface Step {
  draft: Draft;
  frame: Box;
  /** The draft has been multiplied by this power of ten since it was framed. */
  power: number;
  /** What this step did to the coordinates. */
  notes: Note[];
  /** The game that the draft came from, until it is changed. */
  game?: GameRecord;
  /** The import, link, clearing or other tab that put this board in place of another. Edits have none. */
  origin?: object;
  /** How the file was read that this board, or the one that it was edited from, came from. */
  request?: Request;
}

const BLANK: Box = { minX: 0, minY: 0, maxX: 1000, maxY: 1000 };

export function framedStep(draft: Draft): Step {
  const frame = boxAround(draft.points);
  // Two taps close together are no reason to zoom in, but a file may have any scale.
  const isSized =
    draft.points.length > 2 || (draft.keepsNumbers && (frame.minX < frame.maxX || frame.minY < frame.maxY));
  return { draft, frame: isSized ? frame : BLANK, power: 0, notes: [] };
}

/** A whole new board. Its decimals are held to their word, unless they have been: on a large board that takes a second. */
export function freshStep(board: Draft, isExact = false): Step {
  if (isExact) return framedStep(board);
  const { points, notes } = madeExact(board.points);
  return { ...framedStep({ ...board, points }), notes };
}

/** A record's last position. A board that came with no game of its own is exported as the game that suits it. */
export function openedStep(
  record: GameRecord,
  { points, edges }: Board,
  origin: object,
  { keepsNumbers, isExact }: { keepsNumbers?: boolean; isExact?: boolean } = {},
): Step {
  const step = freshStep({ points, edges, names: record.names, keepsNumbers }, isExact);
  const isOwnGame = record.game !== anyBoardRecord(record).game && step.draft.points === points;
  return { ...step, origin, game: isOwnGame || record.moves.length > 0 ? record : undefined };
}

export function editedStep(last: Step, draft: Draft): Step {
  if (draft === EMPTY) return { ...freshStep(draft), origin: {} };
  const before = new Set(last.draft.points);
  const placed = draft.points.findIndex((point) => !before.has(point));
  const { points, power, notes } = placed < 0 ? { ...draft, power: 0, notes: [] } : madeExact(draft.points, placed);
  return { draft: { ...draft, points }, frame: last.frame, power: last.power + power, notes, request: last.request };
}

/** One Undo takes an import back, however often it was corrected. With no step, it is taken back now. */
export const withImport = (history: readonly Step[], origin: object, step?: Step): Step[] => [
  ...(history.at(-1)!.origin === origin ? history.slice(0, -1) : history),
  ...(step ? [step] : []),
];

/** Ties a stored board to its import again. If the two differ, the board has been edited, and stays. */
export function rejoined(history: readonly Step[], step: Step): Step[] {
  const [earlier, last] = [history.slice(0, -1), history.at(-1)!];
  if (last.request) return [...history];
  const [stored, read] = [last, step].map(({ draft }) => JSON.stringify(anyBoardRecord(draft)));
  if (stored === read) return [...(earlier.length > 0 ? earlier : [freshStep(EMPTY)]), step];
  return last.draft.points.length > 0 ? [...earlier, { ...last, request: step.request }] : [...history];
}

/** The reading that the person had edited, if a correction or another of the file's boards has just replaced that. */
export function editedReading(history: readonly Step[]): Request | undefined {
  const request = history.at(-2)?.request;
  return request && request.delivery.files === history.at(-1)!.origin ? request : undefined;
}
