// Joins the rules to a board view, which knows none.
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Edge } from '../../../games/geometry/basics';
import { countCrossings } from '../../../games/geometry/crossings';
import { type Drag, type Objection, play } from '../../../games/rules';
import { BoardView, type Picker } from '../../board/BoardView';
import { lastEdgeOf, sceneOf } from '../../board/scene';
import { TangleView } from '../../board/tangle/TangleView';
import type { Store } from '../../ui/store';
import { type View, takesMoves } from './view';

interface Props {
  view: View;
  crossings: Store<number | null>;
  objection: Objection | null;
  onObjection(objection: Objection): void;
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
      hint={hint?.best as Drag | undefined}
      obstruction={hint?.obstruction}
    />
  );
}

const MOST_POINTS_TO_PROBE = 60;

function PickArena({ view, crossings, objection, onObjection }: Props): VNode {
  const { rules, sitting, table, hint, insight, showsAnalysis, send } = view;
  const { position, record } = table;
  const scene = useMemo(() => sceneOf(rules, position, lastEdgeOf(record, position, record.moves)), [rules, table]);
  useLayoutEffect(() => crossings.set(scene.isTangle ? countCrossings(scene) : null), [crossings, scene]);

  const isOpen = takesMoves(view);
  const picker = useMemo((): Picker | null => {
    if (!isOpen) return null;
    const isLegal = (pair: Edge): boolean => !rules.objection(position, pair);
    const { points } = position;
    return {
      isLegal,
      canStartAt: (u) => points.length > MOST_POINTS_TO_PROBE || points.some((_, v) => u !== v && isLegal([u, v])),
      preview: (pair) => sceneOf(rules, play(rules, position, pair)),
      onPick(pair) {
        const refusal = rules.objection(position, pair);
        if (refusal) onObjection(refusal);
        else send({ type: 'MOVE', move: pair });
      },
    };
  }, [rules, position, isOpen, onObjection, send]);

  // In review, the better move is shown on the position where it could have been played.
  const better = sitting.reviewing ? insight.reviews[sitting.cursor]?.better : undefined;
  return (
    <BoardView
      boardId={sitting.start}
      scene={scene}
      frame={sitting.start.points}
      picks={rules.gesture === 'join' ? 'pairs' : 'edges'}
      picker={picker}
      hint={(hint?.solvable === false ? undefined : (hint?.best ?? better)) as Edge | undefined}
      blocker={objection?.blocker}
      marks={showsAnalysis ? insight.analysis?.moves : undefined}
      theory={insight.theory}
      showsNumbers={showsAnalysis || sitting.reviewing || view.showsMoveList}
    />
  );
}
