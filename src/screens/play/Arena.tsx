// Joins the rules to a board view, which knows none.
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Edge } from '../../../games/geometry/basics';
import { countCrossings } from '../../../games/geometry/crossings';
import { type Drag, type Move, type Objection, play } from '../../../games/rules';
import { BoardView, type Picker } from '../../board/BoardView';
import { lastEdgeOf, sceneOf } from '../../board/scene';
import { TangleView } from '../../board/tangle/TangleView';
import { Choice } from '../../ui/Choice';
import { Store } from '../../ui/store';
import { type View, takesMoves } from './view';

/** What the board tells the screen around it. */
export interface Feedback {
  crossings: Store<number | null>;
  /** Why the last try was illegal, for a few seconds. */
  objection: Objection | null;
  onObjection(objection: Objection): void;
}

type Props = Feedback & { view: View };

const OBJECTION_MS = 3500;

export function useBoardFeedback(table: View['table']): Feedback {
  const [crossings] = useState(() => new Store<number | null>(null));
  const [objection, onObjection] = useState<Objection | null>(null);
  useLayoutEffect(() => onObjection(null), [table]);
  useEffect(() => {
    const timer = setTimeout(() => onObjection(null), OBJECTION_MS);
    return () => clearTimeout(timer);
  }, [objection]);
  return { crossings, objection, onObjection };
}

export const Arena = (props: Props): VNode =>
  props.view.rules.gesture === 'drag' ? <DragArena {...props} /> : <PickArena {...props} />;

function DragArena({ view, crossings }: Props): VNode {
  const { sitting, table, hint, send } = view;
  const board = useRef({ start: sitting.start, key: 0 }).current;
  if (board.start !== sitting.start) Object.assign(board, { start: sitting.start, key: board.key + 1 });
  return (
    <TangleView
      key={board.key}
      position={table.position}
      onDrag={takesMoves(view) ? (move) => send({ type: 'MOVE', move }) : null}
      onCount={(count) => count === crossings.value || crossings.set(count)}
      names={sitting.start.names}
      hint={(hint?.best ?? (sitting.cursor === 0 ? view.quest?.teaches : undefined)) as Drag | undefined}
      obstruction={hint?.obstruction}
    />
  );
}

const MOST_POINTS_TO_PROBE = 60;

function PickArena({ view, crossings, objection, onObjection }: Props): VNode {
  const { rules, sitting, table, hint, insight, showsAnalysis, send } = view;
  const { position, record } = table;
  const scene = useMemo(
    () => sceneOf(rules, position, lastEdgeOf(rules, record, position, record.moves)),
    [rules, table],
  );
  useLayoutEffect(() => crossings.set(scene.isTangle ? countCrossings(scene) : null), [crossings, scene]);

  const [mode, setMode] = useState(rules.modes?.[0].value);
  const isOpen = takesMoves(view);
  const picker = useMemo((): Picker | null => {
    if (!isOpen) return null;
    const moveOf = (pair: Edge): Move => (mode === undefined ? pair : [...pair, mode]);
    const isLegal = (pair: Edge): boolean => !rules.objection(position, moveOf(pair));
    const { points } = position;
    return {
      isLegal,
      canStartAt: (u) => points.length > MOST_POINTS_TO_PROBE || points.some((_, v) => u !== v && isLegal([u, v])),
      preview: (pair) => sceneOf(rules, play(rules, position, moveOf(pair))),
      onPick(pair) {
        const refusal = rules.objection(position, moveOf(pair));
        if (refusal) onObjection(refusal);
        else send({ type: 'MOVE', move: moveOf(pair) });
      },
    };
  }, [rules, position, isOpen, mode, onObjection, send]);

  // In review, the better move is shown on the position where it could have been played.
  const better = sitting.reviewing ? insight.reviews[sitting.cursor]?.better : undefined;
  const taught = sitting.cursor === sitting.fixed ? view.quest?.teaches : undefined;
  const advised = hint?.solvable === false ? undefined : (hint?.best ?? better ?? taught);
  useLayoutEffect(() => void (rules.modes && advised && setMode(advised[2] as number)), [rules, advised]);
  const board = (
    <BoardView
      boardId={sitting.start}
      scene={scene}
      frame={sitting.start.points}
      picks={rules.gesture === 'pick' ? 'edges' : rules.gesture === 'join' ? 'pairs' : 'placings'}
      picker={picker}
      hint={advised as Edge | undefined}
      blocker={objection?.blocker}
      marks={showsAnalysis ? insight.analysis?.moves?.filter(({ move }) => move[2] === mode) : undefined}
      theory={insight.theory}
      names={sitting.start.names}
      showsNumbers={showsAnalysis || sitting.reviewing || view.showsMoveList}
    />
  );
  if (!rules.modes) return board;
  return (
    <div class="tangle-frame with-modes">
      {board}
      <Choice legend="What a pick does" options={rules.modes} value={mode!} onChange={setMode} />
    </div>
  );
}
