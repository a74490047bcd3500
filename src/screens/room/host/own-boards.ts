// The host's own boards: from the editor, a link or a file.
import { InputError } from '../../../../games/errors';
import { fitFor } from '../../../../games/fitting';
import { type GameRecord, type Replay, parseJson, replay } from '../../../../games/record';
import type { Rules } from '../../../../games/rules';
import { readText } from '../../../storage/local';
import type { Findings } from '../../import/reader';

export function editorsBoard(): GameRecord[] {
  const draft = readText('draft');
  if (draft === null) throw new InputError('the editor is empty; draw a board there first');
  return [replay(parseJson(draft)).record];
}

/** All the boards that were read, or the first cause to refuse them. */
export function boardsIn({ count, found }: Findings, most: number): GameRecord[] {
  if (count > most) throw new InputError(`${count.toLocaleString('en')} boards are past the limit of ${most}`);
  const bad = found.find(({ fault }) => fault);
  if (!bad) return found.map(({ record }) => record!);
  const isOneOfSeveral = found.some(({ files }) => String(files) !== String(bad.files));
  throw new InputError(
    [isOneOfSeveral && `in ${bad.files.join(', ')}`, bad.place, bad.fault!.text].filter(Boolean).join(': '),
  );
}

/** The board as that game, or why it does not fit. An unfinished game for two keeps its moves, as an opening. */
export function ownBoardFor(rules: Rules, { rules: named, record, position }: Replay): GameRecord | string {
  return named === rules && rules.players === 2 && !position.result ? record : fitFor(rules, record);
}
