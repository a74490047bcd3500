// The editor's way in: a file, a drop, a paste or typed text, read as the command line reads it.
import { ChevronLeft, ChevronRight } from 'lucide';
import type { RefObject, VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { fitFor } from '../../../games/fitting';
import { type Board, boxAround } from '../../../games/geometry/basics';
import { LIMITS } from '../../../games/limits';
import type { GameRecord } from '../../../games/record';
import { rulesOf } from '../../../games/registry';
import { planarity } from '../../../games/untangling/planarity';
import { fitting } from '../../board/projection';
import { WHAT_IS_READ } from '../../formats/foreign';
import { FileButton } from '../../ui/FileButton';
import { showConfirmation } from '../../ui/notices';
import { Tool } from '../../ui/Tool';
import { ImportReport } from '../import/ImportReport';
import type { Found } from '../import/reader';
import { type Request, pastedFile, useImport } from '../import/use-import';
import { keepImport, keepText, keptImport, keptText } from './kept-import';
import { openAsGame } from './PlayIt';

const LIMIT = `the editor takes ${LIMITS.points.toLocaleString('en')} points`;
const ONLY_PLAYED = `${LIMIT}, but this board can be played`;
export const TOO_LARGE = `${LIMIT}; larger boards are for the command line`;

export const fitsEditor = ({ points }: Board): boolean => points.length <= LIMITS.points;

/** Only a board that is played by dragging may be larger than the editor's. */
export function playsWithoutEditor(record: GameRecord): boolean {
  const rules = rulesOf(record.game);
  return rules.gesture === 'drag' && (record.moves.length > 0 || typeof fitFor(rules, record) !== 'string');
}

/** The board that has last left the editor, so that its card can follow. */
export interface Undone {
  origin?: object;
  /** The same import as it was read before, if that board had been edited. */
  earlier?: Request;
  /** Set if the card goes, whichever import it tells of. */
  isAny?: boolean;
}

interface Props {
  heading: RefObject<HTMLHeadingElement | null>;
  /** Set if the board comes from a link or another tab, and so not from the import that the tab has kept. */
  startsAfresh: boolean;
  undone?: Undone;
  /** Puts a board in place of what that import gave before, or with none takes that back. */
  onBoard(request: Request, found?: Found): void;
  /** Given while the import's board stands in place of the person's edits. */
  onUndo?(): void;
}

export function Import({ heading, startsAfresh, undone, onBoard, onUndo }: Props): VNode {
  const [text, setText] = useState(keptText);
  useLayoutEffect(() => keepText(text), [text]);
  const lastRead = useRef('');
  const [section, report] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  const importer = useImport({
    // It takes any points and edges.
    gameForBoards: planarity.id,
    length: 1,
    kept: startsAfresh ? undefined : keptImport,
    onFound({ count, found: [first] }, asked) {
      const { record, board, notes, reading } = first;
      onBoard(asked, board && fitsEditor(board) ? first : undefined);
      const isClean = asked.cause === 'brought' && count === 1 && notes.length === 0;
      if (!isClean || !record || fitsEditor(board!) || !playsWithoutEditor(record)) return;
      showConfirmation(`Read as ${reading!.summary}.`);
      openAsGame(record);
    },
  });
  const { request, findings } = importer;
  const found: Found | undefined = findings?.found[0];
  useLayoutEffect(() => void keepImport(request), [request]);
  useLayoutEffect(() => {
    if (!request || !undone || (!undone.isAny && undone.origin !== request.delivery.files)) return;
    if (undone.earlier) importer.restore(undone.earlier);
    else importer.dismiss();
  }, [undone]);
  useEffect(() => {
    if (request?.cause === 'brought') report.current!.scrollIntoView({ block: 'nearest' });
  }, [request, findings]);
  /** Text that was read, and stayed in the field, would pass for what the card is about. Other text is unfinished work. */
  const take = (files: File[]): void => {
    if (text === lastRead.current) setText('');
    importer.take(files);
  };

  useLayoutEffect(() => {
    const receive = (event: Event, data: DataTransfer | null): void => {
      const isField = event.target instanceof Element && event.target.matches('textarea, [type=number]');
      if (!data || (data.files.length === 0 && (isField || !data.getData('text')))) return;
      event.preventDefault();
      take(data.files.length > 0 ? [...data.files] : [pastedFile(data.getData('text'))]);
    };
    const listening = new AbortController();
    addEventListener('dragover', (event) => event.preventDefault(), listening);
    addEventListener('drop', (event) => receive(event, event.dataTransfer), listening);
    addEventListener('paste', (event) => receive(event, event.clipboardData), listening);
    return () => listening.abort();
  });

  const isTooLarge = found?.board && !fitsEditor(found.board);
  const isPlayable = useMemo(() => isTooLarge && playsWithoutEditor(found.record!), [found]);
  return (
    <section class="setup" ref={section}>
      <h2 ref={heading} tabindex={-1}>
        Import
      </h2>
      <label class="field">
        <span>Type, paste, or drop a file</span>
        <textarea
          rows={2}
          placeholder={'x,y\n0,0'}
          spellcheck={false}
          autocapitalize="off"
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      <p class="row">
        <button class="button" onClick={() => importer.take([pastedFile((lastRead.current = text))])}>
          Read the text
        </button>
        <FileButton label="Choose files" multiple onFiles={take} />
      </p>
      {!request && <p class="note">It reads {WHAT_IS_READ}.</p>}
      <div class="import-place" ref={report}>
        <ImportReport
          importer={importer}
          found={isPlayable ? { ...found!, notes: [...found!.notes, { text: ONLY_PLAYED }] } : found}
          fault={isTooLarge && !isPlayable ? TOO_LARGE : undefined}
          afterFault="Your board is as it was."
          picture={found?.board && <Miniature board={found.board} />}
          onDismiss={() => {
            importer.dismiss();
            section.current!.querySelector<HTMLElement>('.row button')!.focus();
          }}
        >
          {request && onUndo && (
            <p class="import-note" role="alert">
              This replaced the board that you had edited.{' '}
              <button
                onClick={() => {
                  onUndo();
                  heading.current!.focus({ preventScroll: true });
                }}
              >
                Bring it back
              </button>
            </p>
          )}
          {isPlayable && (
            <button class="button primary" onClick={() => openAsGame(found!.record!)}>
              Open as {rulesOf(found!.record!.game).name}
            </button>
          )}
          {findings && findings.count > 1 && (
            <BoardPicker index={request!.index} count={findings.count} onPick={importer.turnTo} />
          )}
        </ImportReport>
      </div>
    </section>
  );
}

function BoardPicker({ index, count, onPick }: { index: number; count: number; onPick(index: number): void }): VNode {
  /** What is typed stays as it is, even on its way to being a board's number. */
  const [typed, setTyped] = useState<string | null>(null);
  const step = (by: number): void => {
    setTyped(null);
    onPick(index + by);
  };
  return (
    <div class="board-picker">
      <Tool compact icon={ChevronLeft} label="Previous board" disabled={index === 0} onPress={() => step(-1)} />
      <label class="field">
        Board
        <input
          type="number"
          inputMode="numeric"
          min={1}
          max={count}
          value={typed ?? index + 1}
          onBlur={() => setTyped(null)}
          onInput={({ currentTarget: { value, valueAsNumber: number } }) => {
            setTyped(value);
            if (Number.isInteger(number) && number >= 1 && number <= count) onPick(number - 1);
          }}
        />
        of {count.toLocaleString('en')}
      </label>
      <Tool compact icon={ChevronRight} label="Next board" disabled={index === count - 1} onPress={() => step(1)} />
    </div>
  );
}

const SIDE = 80;
const MOST_DRAWN = 600;

/** Of a large board, an even sample. */
function Miniature({ board: { points, edges } }: { board: Board }): VNode {
  const [lines, dots] = useMemo(() => {
    const project = fitting(boxAround(points), { width: SIDE, height: SIDE }, 5);
    const sample = <T,>(all: readonly T[]): T[] => all.filter((_, k) => k % Math.ceil(all.length / MOST_DRAWN) === 0);
    return [
      sample(edges).map(([u, v]) => `M${project(points[u])}L${project(points[v])}`),
      sample(points).map((point) => `M${project(point)}h0`),
    ];
  }, [points, edges]);
  const weight = Math.max(0.25, Math.min(1, 4 / Math.sqrt(points.length)));
  return (
    <svg class="import-figure" viewBox={`0 0 ${SIDE} ${SIDE}`} aria-hidden="true">
      <path d={lines.join('')} stroke-width={weight} opacity={0.7} />
      <path d={dots.join('')} stroke-width={5 * weight} />
    </svg>
  );
}
