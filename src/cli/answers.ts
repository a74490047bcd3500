// From one entry to the text that answers it, on the main thread or on another.
import { InputError, orRefusal, unlessRefused } from '../../games/errors';
import { type GameRecord, type Replay, replay } from '../../games/record';
import { readLine } from '../formats/import';
import type { ImportOptions, Note } from '../formats/reading';
import { ADDED, type OpenedSource } from '../formats/source';

/** A line that is still to be read, a game, or a refusal. A game travels between threads as its record alone. */
export type Content = string | Replay | { record: GameRecord } | { error: string };

export type Answer = ({ text: string; error?: undefined } | { error: string }) & { notes?: Note[] };

export type Respond = (game: Replay) => string;

/** A thread then hands back what it has not begun, so that none hoards slow records. */
export const THREAD_TURN_MS = 100;

/** Adds to `notes` those of the reading, and what the board got that its file lacks. */
export function readNoting(
  read: (onNote: (note: Note) => void) => OpenedSource,
  notes: Note[],
): Replay | { error: string } {
  const game = orRefusal(() => read((note) => notes.push(note)));
  if (game instanceof InputError) return { error: game.message };
  const { added, rules } = game;
  // Whether a graph is planar does not depend on the circle.
  if (added && !(added === 'points' && rules.id === 'planarity')) notes.push({ text: ADDED[added] });
  return game;
}

export function gameOf(content: Content, options: ImportOptions, notes: Note[]): Replay | { error: string } {
  if (typeof content !== 'string') return 'error' in content || 'rules' in content ? content : replay(content.record);
  return readNoting((onNote) => readLine(content, options, onNote), notes);
}

export function answerTo(content: Content, options: ImportOptions, respond: Respond): Answer {
  const notes: Note[] = [];
  const game = gameOf(content, options, notes);
  if ('error' in game) return { error: game.error, notes };
  return unlessRefused<Answer, Answer>(
    () => ({ text: respond(game), notes }),
    (error) => ({ error, notes }),
  );
}

/** Answers from the first on, and starts no more once `ms` have passed. What is done stays in `answers` if it is stopped. */
export function answerFor(
  ms: number,
  contents: Content[],
  answer: (content: Content) => Answer,
  answers: Answer[],
): void {
  const deadline = performance.now() + ms;
  do answers.push(answer(contents[answers.length]));
  while (answers.length < contents.length && performance.now() < deadline);
}
