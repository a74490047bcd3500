import { Eraser, MousePointer2, Spline, SquareSplitVertical, Trash2, Triangle, Undo2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { InputError, messageOf } from '../../../games/errors';
import { anyBoardRecord, fitFor, likeliestRecord } from '../../../games/fitting';
import { type Box, boxAround } from '../../../games/geometry/basics';
import { LIMITS } from '../../../games/limits';
import { type GameRecord, type Replay, parseJson, replay } from '../../../games/record';
import { GAMES } from '../../../games/registry';
import { capitalised, counted } from '../../../games/words';
import { makeLink, parseLink } from '../../formats/link';
import { readText, remove, setAside, watch, writeText } from '../../storage/local';
import { useSize, useTitle } from '../../ui/hooks';
import { EDITOR_PATH, sharedPath } from '../../ui/paths';
import { goTo, relabel } from '../../ui/router';
import { Tool } from '../../ui/Tool';
import { TopBar } from '../../ui/TopBar';
import { type Draft, EMPTY, triangulated } from './draft';
import { type Mode, Sketchpad } from './Sketchpad';
import { Export, Import } from './Transfer';

const MODES = [
  ['points', 'Points', MousePointer2, 'Tap to add a point, or drag one to move it.'],
  ['edges', 'Edges', Spline, 'Pick two points to draw or remove their edge.'],
  ['flip', 'Flip', SquareSplitVertical, 'Tap an inner edge of a triangulation.'],
  ['erase', 'Erase', Eraser, 'Tap a point or an edge.'],
] as const;

const BLANK: Box = { minX: 0, minY: 0, maxX: 1000, maxY: 1000 };
const frameOf = ({ points }: Draft): Box => (points.length > 2 ? boxAround(points) : BLANK);

function savedDraft(): Draft {
  const text = readText('draft');
  try {
    return text === null ? EMPTY : replay(parseJson(text)).record;
  } catch (error) {
    setAside('draft', 'Your drawing', messageOf(error));
    return EMPTY;
  }
}

interface Step {
  draft: Draft;
  frame: Box;
  /** The game that the draft came from, until it is changed. */
  game: Replay | null;
}

function savedStep(): Step {
  const draft = savedDraft();
  return { draft, frame: frameOf(draft), game: null };
}

const openAsGame = (record: GameRecord, mode?: 'analysis'): void =>
  void makeLink(record).then((payload) => goTo(sharedPath(payload, mode)));

export default function Editor({ parts: [, payload] }: { parts: string[] }): VNode {
  useTitle('Your boards · Triangulation Arena');
  const [history, setHistory] = useState(() => [savedStep()]);
  const { draft, frame, game } = history.at(-1)!;
  const [mode, setMode] = useState<Mode>('points');
  const [error, setError] = useState('');
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);

  const change = (edit: (old: Draft) => Draft): void => {
    try {
      const next = edit(draft);
      setHistory([...history, { draft: next, frame: next === EMPTY ? BLANK : frame, game: null }]);
      setError('');
    } catch (failure) {
      if (!(failure instanceof InputError)) throw failure;
      setError(failure.message);
    }
  };
  const open = (opened: Replay): void => {
    const { position, record, rules } = opened;
    if (position.points.length > LIMITS.points) {
      if (rules.gesture === 'drag') return openAsGame(record);
      throw new InputError(`the page takes ${LIMITS.points} points; larger boards are for the command line`);
    }
    const board = { points: position.points, edges: position.edges, names: record.names };
    setHistory((old) => [...old, { draft: board, frame: frameOf(board), game: opened }]);
    setError('');
  };
  useEffect(() => {
    if (!payload) return;
    // From here on the draft is what counts, so a reload must not open the link again.
    relabel(EDITOR_PATH);
    parseLink(payload)
      .then(open)
      .catch((failure: unknown) => setError(messageOf(failure)));
  }, [payload]);
  useEffect(
    () => void (draft.points.length > 0 ? writeText('draft', JSON.stringify(anyBoardRecord(draft))) : remove('draft')),
    [draft],
  );
  // Another tab's drawing is taken up as a step, so that neither tab writes over the other's work unseen.
  useEffect(() => watch('draft', () => setHistory((old) => [...old, savedStep()])), []);

  const fits = useMemo(() => GAMES.map((rules) => ({ rules, fit: fitFor(rules, draft) })), [draft]);
  const misfits = new Map<string, string[]>();
  for (const { rules, fit } of fits)
    if (typeof fit === 'string') misfits.set(fit, [...(misfits.get(fit) ?? []), rules.name]);
  const [wantsAnalysis, setWantsAnalysis] = useState(false);

  return (
    <div class="workshop-page editor">
      <TopBar title="Your boards" />
      <main>
        <section class="bench-top" aria-label="Editor">
          <nav class="toolbar" aria-label="Tools">
            {MODES.map(([value, label, icon]) => (
              <Tool key={value} icon={icon} label={label} pressed={mode === value} onPress={() => setMode(value)} />
            ))}
          </nav>
          <div class="board" ref={holder}>
            {size && <Sketchpad {...{ draft, mode, frame, size }} onChange={change} />}
          </div>
          <div class="editor-foot">
            <p class={error ? 'warning' : 'note'} role="status">
              {error ? `${capitalised(error)}.` : MODES.find(([value]) => value === mode)![3]}
            </p>
            <nav class="toolbar" aria-label="Board">
              <Tool
                icon={Undo2}
                label="Undo"
                disabled={history.length === 1}
                onPress={() => setHistory(history.slice(0, -1))}
              />
              <Tool icon={Triangle} label="Triangulate" onPress={() => change(triangulated)} />
              <Tool
                icon={Trash2}
                label="Clear"
                disabled={draft.points.length === 0}
                onPress={() => change(() => EMPTY)}
              />
            </nav>
          </div>
        </section>
        <div class="editor-side">
          <section class="setup">
            <h2>Play it</h2>
            {game && game.record.moves.length > 0 && (
              <button class="button primary" onClick={() => openAsGame(game.record)}>
                Open as {game.rules.name}, {counted(game.record.moves.length, 'move')} in
              </button>
            )}
            <p class="verdicts">
              {fits.map(
                ({ rules, fit }) =>
                  typeof fit !== 'string' && (
                    <button
                      key={rules.id}
                      class="chip"
                      onClick={() => openAsGame(fit, wantsAnalysis ? 'analysis' : undefined)}
                    >
                      {rules.name}
                    </button>
                  ),
              )}
            </p>
            <label>
              <input type="checkbox" checked={wantsAnalysis} onChange={() => setWantsAnalysis(!wantsAnalysis)} /> With
              the analysis on
            </label>
            {[...misfits].map(([reason, names]) => (
              <p key={reason} class="note">
                {names.length < GAMES.length ? `Not ${names.join(', ')}: ${reason}.` : `${capitalised(reason)}.`}
              </p>
            ))}
          </section>
          <Import onOpen={open} />
          <Export replayOf={draft.points.length > 0 ? () => game ?? replay(likeliestRecord(draft)) : null} />
        </div>
      </main>
    </div>
  );
}
