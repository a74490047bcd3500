// What of the editor's history outlasts the editor.
import { messageOf } from '../../../games/errors';
import { anyBoardRecord } from '../../../games/fitting';
import { parseJson, replay } from '../../../games/record';
import { readText, remove, setAside, writeText } from '../../storage/local';
import { type Draft, EMPTY } from './draft';
import { type Step, framedStep, freshStep, withImport } from './steps';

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

/** The boards that were replaced whole. The tab keeps them, so that Undo finds them after a reload. */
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

const OTHER_TAB = {};

export const isOfOtherTab = ({ origin }: Step): boolean => origin === OTHER_TAB;

/** Another tab's drawing is taken up as one step, so that neither tab writes over the other's work unseen. */
export function withOtherTab(history: readonly Step[]): Step[] {
  const hadOwn = history.findLast((step) => !isOfOtherTab(step))!.draft.points.length > 0;
  const notes = hadOwn ? [{ text: 'another tab changed the board; Undo brings yours back' }] : [];
  return withImport(history, OTHER_TAB, { ...savedStep(), origin: OTHER_TAB, notes });
}

/** The history as the editor was last left in this page, and the drawing that was stored then. */
let left: { history: Step[]; stored: string | null } | undefined;

export const keepHistory = (history: Step[]): void => void (left = { history, stored: readText('draft') });

export function savedHistory(): Step[] {
  if (left) return readText('draft') === left.stored ? left.history : withOtherTab(left.history);
  return [...savedReplaced().map(framedStep), savedStep()].map((step, k) => (k === 0 ? step : { ...step, origin: {} }));
}
