import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { unlessRefused } from '../../../../games/errors';
import { takesOnlyPoints } from '../../../../games/fitting';
import { replayForNetwork } from '../../../../games/race';
import type { GameRecord } from '../../../../games/record';
import { rulesOf } from '../../../../games/registry';
import { defaultDeal } from '../../../controller/deals';
import type { Note } from '../../../formats/reading';
import { FileButton } from '../../../ui/FileButton';
import { EDITOR_PATH } from '../../../ui/paths';
import { ImportReport, originOf } from '../../import/ImportReport';
import { type Importer, pastedFile, useImport } from '../../import/use-import';
import { type Lineup, gamesFor } from './lineup';
import { boardsIn, editorsBoard, ownBoardFor } from './own-boards';

interface Props {
  lineup: Lineup;
  /** How many boards a round takes. */
  most: number;
  onChange(lineup: Lineup): void;
}

const EDITOR = 'the editor';
/** The set-up is kept on an entry of the browser's history, which holds only so much. */
const MOST_KEPT_TEXT = 100_000;

export function OwnBoards({ lineup, most, onChange }: Props): VNode {
  const pasted = useRef<HTMLTextAreaElement>(null);
  const chosen = rulesOf(lineup.game);
  const [pinned, setPinned] = useState<{ serial: number; files: string }>();
  function withNoBoards(): Lineup {
    const text = pasted.current!.value;
    return {
      ...lineup,
      own: [],
      ownOrigin: undefined,
      ownFault: undefined,
      ownText: text.length <= MOST_KEPT_TEXT ? text : undefined,
    };
  }
  /** The game becomes the one that the boards name, or else stays, or else is the first that they fit. */
  function changesFor(boards: GameRecord[], ownOrigin: string): Partial<Lineup> {
    const own = boards.map((record) => replayForNetwork(record));
    const candidates = [...(ownOrigin === EDITOR ? [] : [own[0].rules]), chosen, ...gamesFor(chosen.players)];
    const rules =
      candidates.find((game) => game.players === chosen.players && typeof ownBoardFor(game, own[0]) !== 'string') ??
      chosen;
    return { own: own.map(({ record }) => record), ownOrigin, game: rules.id, deal: defaultDeal(rules) };
  }
  function settle(origin: string, boards: () => GameRecord[]): void {
    const changes = unlessRefused(
      () => changesFor(boards(), origin),
      (ownFault) => ({ ownFault }),
    );
    onChange({ ...withNoBoards(), ...changes });
  }
  const importer = useImport({
    gameForBoards: chosen.id,
    length: most,
    onFound: (findings, { delivery: { held, files } }) =>
      settle(originOf([...(findings.usesHeld ? held : []), ...files].map(({ name }) => name)), () =>
        boardsIn(findings, most),
      ),
  });
  /** What was brought last replaces all before it, even if it is refused, so that Start cannot set an older board. */
  const forget = (): void => onChange(withNoBoards());
  useLayoutEffect(() => void (importer.isReading && forget()), [importer.request]);
  function dismiss(): void {
    pasted.current!.value = '';
    importer.dismiss();
    forget();
  }
  const found = importer.findings?.found ?? [];
  const reports = found.filter(({ files }, k) => k === 0 || String(files) !== String(found[k - 1].files));
  // The card stays with the file that is being corrected, though another may then be more in doubt.
  const pin = (files: string[]): void => setPinned({ serial: importer.request!.serial, files: String(files) });
  const ofPinned = found.filter(
    ({ files }) => pinned?.serial === importer.request?.serial && String(files) === pinned?.files,
  );
  const candidates = ofPinned.length > 0 ? ofPinned : found;
  const inFocus =
    candidates.find(({ fault }) => fault) ?? candidates.find(({ notes }) => notes.length > 0) ?? candidates[0];
  const correct: Importer['correct'] = (...change) => {
    pin(inFocus.files);
    importer.correct(...change);
  };
  const others = reports.filter(({ files }) => String(files) !== String(inFocus.files));
  const notesOf = (files: string[]): Note[] =>
    found.flatMap((board) => (String(board.files) === String(files) ? board.notes : []));
  return (
    <>
      <p class="row">
        <button
          type="button"
          class="button"
          onClick={() => {
            dismiss();
            settle(EDITOR, editorsBoard);
          }}
        >
          From the editor
        </button>
        <FileButton
          label="From files"
          multiple
          onFiles={(files) => {
            pasted.current!.value = '';
            importer.take(files);
          }}
        />
      </p>
      <label class="field">
        <span>Or paste links, or a file’s text</span>
        <textarea
          ref={pasted}
          rows={2}
          defaultValue={lineup.ownText}
          spellcheck={false}
          onInput={({ currentTarget: { value } }) => (value.trim() ? importer.take([pastedFile(value)]) : dismiss())}
        />
      </label>
      {/* The form shows the fault, beside its Start. */}
      <ImportReport
        importer={{ ...importer, correct }}
        found={inFocus && { ...inFocus, place: undefined, notes: notesOf(inFocus.files) }}
        fault={null}
        onDismiss={dismiss}
      />
      {others.map(({ files, reading, fault }) => (
        <p key={String(files)} class="import-note">
          <b>{originOf(files)}</b>{' '}
          {fault
            ? 'is refused.'
            : `was read as ${[reading?.summary, ...notesOf(files).map(({ text }) => text)].join('; ')}.`}{' '}
          <button type="button" aria-label={`Check ${originOf(files)}`} onClick={() => pin(files)}>
            Check
          </button>
        </p>
      ))}
      <p class="note" aria-live="polite">
        {lineup.ownOrigin && `Taken from ${lineup.ownOrigin}. `}
        {lineup.ownOrigin && takesOnlyPoints(chosen) && 'This game starts from the points only. '}
        <a class="link" href={EDITOR_PATH} target="_blank">
          Draw a board in another tab
        </a>
      </p>
    </>
  );
}
