import {
  Eraser,
  FileInput,
  Grid3x3,
  MousePointer2,
  Redo2,
  Spline,
  SquareSplitVertical,
  Trash2,
  Triangle,
  Undo2,
} from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { InputError, messageOf } from '../../../games/errors';
import { capitalised } from '../../../games/words';
import { parseLink } from '../../formats/link';
import { watch } from '../../storage/local';
import { useSize, useTitle } from '../../ui/hooks';
import { Icon } from '../../ui/Icon';
import { EDITOR_PATH } from '../../ui/paths';
import { relabel } from '../../ui/router';
import { Tool } from '../../ui/Tool';
import { TopBar } from '../../ui/TopBar';
import type { Found } from '../import/reader';
import type { Request } from '../import/use-import';
import { type Draft, EMPTY, triangulated } from './draft';
import { Export } from './Export';
import { Import, TOO_LARGE, type Undone, fitsEditor, playsWithoutEditor } from './Import';
import {
  isOfOtherTab,
  keepHistory,
  replacedIn,
  saveDraft,
  saveReplaced,
  savedHistory,
  withOtherTab,
} from './kept-steps';
import { PlayIt, openAsGame } from './PlayIt';
import { type Mode, Sketchpad } from './Sketchpad';
import { type Step, editedReading, editedStep, openedStep, rejoined, withImport } from './steps';

const MODES = [
  ['points', 'Points', MousePointer2, 'Tap to add a point, or drag one to move it.'],
  ['edges', 'Edges', Spline, 'Pick two points to draw or remove their edge.'],
  ['flip', 'Flip', SquareSplitVertical, 'Tap an inner edge of a triangulation.'],
  ['erase', 'Erase', Eraser, 'Tap a point or an edge.'],
] as const;

export default function Editor({ parts: [, payload] }: { parts: string[] }): VNode {
  useTitle('Your boards · Triangulation Arena');
  const [history, setHistory] = useState(savedHistory);
  const { draft, frame, power, notes, game } = history.at(-1)!;
  const [mode, setMode] = useState<Mode>('points');
  const [snaps, setSnaps] = useState(true);
  const [undone, setUndone] = useState<Undone>();
  /** The history before the last run of Undo. */
  const [future, setFuture] = useState<Step[]>([]);
  const next = future[history.length - 1] === history.at(-1) ? future.at(history.length) : undefined;
  const [error, setError] = useState('');
  const holder = useRef<HTMLDivElement>(null);
  const importHeading = useRef<HTMLHeadingElement>(null);
  const size = useSize(holder);

  const change = (edit: (old: Draft) => Draft): void => {
    try {
      const edited = edit(draft);
      if (edited !== draft) setHistory([...history, editedStep(history.at(-1)!, edited)]);
      setError('');
    } catch (failure) {
      if (!(failure instanceof InputError)) throw failure;
      setError(failure.message);
    }
  };
  const open = (origin: object, step?: Step): void => {
    setHistory((old) => withImport(old, origin, step));
    setError('');
  };
  const openImport = (request: Request, found?: Found): void => {
    const { files } = request.delivery;
    const step = found && {
      ...openedStep(found.record!, found.board!, files, { keepsNumbers: true, isExact: found.isExact }),
      request,
    };
    if (request.cause !== 'restored') open(files, step);
    else if (step) setHistory((old) => rejoined(old, step));
  };
  const goToImport = (): void => {
    importHeading.current!.scrollIntoView();
    importHeading.current!.focus();
  };
  const dismissCard = (): void => setUndone({ isAny: true });
  const undo = (): void => {
    const { origin, request } = history.at(-1)!;
    // After a reload a board is tied to its import by its request alone.
    setUndone({ origin: origin && (request?.delivery.files ?? origin), earlier: editedReading(history) });
    if (!next) setFuture(history);
    setHistory(history.slice(0, -1));
    setError('');
  };
  const redo = (): void => {
    if (next!.origin) dismissCard();
    setHistory([...history, next!]);
    setError('');
  };
  const clear = (): void => {
    dismissCard();
    change(() => EMPTY);
  };
  useEffect(() => {
    if (!payload) return;
    // From here on the draft is what counts, so a reload must not open the link again.
    relabel(EDITOR_PATH);
    parseLink(payload)
      .then(({ record, position }) => {
        if (fitsEditor(position)) open(record, openedStep(record, position, record));
        else if (playsWithoutEditor(record)) openAsGame(record);
        else setError(TOO_LARGE);
      })
      .catch((failure: unknown) => setError(messageOf(failure)));
  }, [payload]);
  // At once, since the next tap may leave the editor.
  useLayoutEffect(() => saveDraft(draft), [draft]);
  useLayoutEffect(() => keepHistory(history), [history]);
  useEffect(
    () =>
      watch('draft', () => {
        dismissCard();
        setHistory(withOtherTab);
      }),
    [],
  );

  const replaced = replacedIn(history);
  useLayoutEffect(() => saveReplaced(replaced), [replaced.length, replaced.at(-1)]);

  const told = error || notes[0]?.text;
  return (
    <div class="workshop-page editor">
      <TopBar title="Your boards">
        <button class="button to-import" onClick={goToImport}>
          <Icon shape={FileInput} />
          Import
        </button>
      </TopBar>
      <main>
        <section class="bench-top" aria-label="Editor">
          <nav class="toolbar" aria-label="Tools">
            {MODES.map(([value, label, icon]) => (
              <Tool key={value} icon={icon} label={label} pressed={mode === value} onPress={() => setMode(value)} />
            ))}
          </nav>
          <div class="board" ref={holder}>
            {size && <Sketchpad {...{ draft, mode, frame, power, snaps, size }} onChange={change} />}
          </div>
          <div class="editor-foot">
            <p class={error ? 'warning' : 'note'} role="status">
              {told ? `${capitalised(told)}.` : MODES.find(([value]) => value === mode)![3]}
            </p>
            <nav class="toolbar" aria-label="Board">
              <Tool icon={Undo2} label="Undo" disabled={history.length === 1} onPress={undo} />
              <Tool icon={Redo2} label="Redo" disabled={!next} onPress={redo} />
              <Tool icon={Grid3x3} label="Grid" class="grid-tool" pressed={snaps} onPress={() => setSnaps(!snaps)} />
              <Tool icon={Triangle} label="Triangulate" onPress={() => change(triangulated)} />
              <Tool icon={Trash2} label="Clear" disabled={draft.points.length === 0} onPress={clear} />
            </nav>
          </div>
        </section>
        <div class="editor-side">
          <Import
            heading={importHeading}
            startsAfresh={Boolean(payload) || isOfOtherTab(history.at(-1)!)}
            undone={undone}
            onBoard={openImport}
            onUndo={editedReading(history) && undo}
          />
          <PlayIt {...{ draft, game }} />
          <Export {...{ draft, game }} />
        </div>
      </main>
    </div>
  );
}
