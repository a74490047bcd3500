// The editor's history, and what of it is stored.
import { messageOf } from '../../../games/errors';
import { anyBoardRecord } from '../../../games/fitting';
import { type Board, type Box, boxAround } from '../../../games/geometry/basics';
import { type GameRecord, parseJson, replay } from '../../../games/record';
import type { Note } from '../../formats/reading';
import { readText, remove, setAside, writeText } from '../../storage/local';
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
  /** The import or link that put this board in place of another. Edits have none. */
  origin?: object;
  /** How the file was read that this board, or the one that it was edited from, came from. */
  request?: Request;
}

const BLANK: Box = { minX: 0, minY: 0, maxX: 1000, maxY: 1000 };

function framedStep(draft: Draft): Step {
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
  if (draft === EMPTY) return freshStep(draft);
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

/** Every step is exact. An older page's drawing may not be, and lacks the mark. */
const storedForm = (draft: Draft): object => ({
  ...anyBoardRecord(draft),
  keepsNumbers: draft.keepsNumbers,
  isExact: true,
});

function draftFrom(value: unknown): Draft {
  const { points, edges, names } = replay(value).record;
  return { points, edges, names, keepsNumbers: Object(value).keepsNumbers === true || undefined };
}

export function savedStep(): Step {
  const text = readText('draft');
  try {
    if (text === null) return freshStep(EMPTY);
    const stored = parseJson(text);
    return freshStep(draftFrom(stored), Object(stored).isExact === true);
  } catch (error) {
    setAside('draft', 'Your drawing', messageOf(error));
    return freshStep(EMPTY);
  }
}

export const saveDraft = (draft: Draft): void =>
  void (draft.points.length > 0 ? writeText('draft', JSON.stringify(storedForm(draft))) : remove('draft'));

const REPLACED_KEY = 'triarena.replaced';
const MOST_REPLACED = 10;

/** The boards that imports replaced. The tab keeps them, so that Undo finds them after a game or a reload. */
export const replacedIn = (history: readonly Step[]): Draft[] =>
  history
    .filter(({ draft }, k) => draft.points.length > 0 && history[k + 1]?.origin)
    .map(({ draft }) => draft)
    .slice(-MOST_REPLACED);

export function saveReplaced(drafts: readonly Draft[]): void {
  try {
    sessionStorage.setItem(REPLACED_KEY, JSON.stringify(drafts.map(storedForm)));
  } catch {
    // Undo still has them while the editor is open.
  }
}

function savedReplaced(): Draft[] {
  try {
    return (JSON.parse(sessionStorage.getItem(REPLACED_KEY) ?? '[]') as unknown[]).map(draftFrom);
  } catch {
    return [];
  }
}

export const savedHistory = (): Step[] =>
  [...savedReplaced().map(framedStep), savedStep()].map((step, k) => (k === 0 ? step : { ...step, origin: {} }));
