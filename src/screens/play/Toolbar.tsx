import {
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Dices,
  Lightbulb,
  Pause,
  Play,
  Redo2,
  RotateCcw,
  ScanSearch,
  Undo2,
  WandSparkles,
} from 'lucide';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasHuman, nextDeal, undoRedoStops } from '../../history/sitting';
import { Tool } from '../../ui/Tool';
import { canAnalyse } from './use-insight';
import type { View } from './view';

export function Toolbar({ view }: { view: View }): VNode {
  const { rules, sitting, table, phase, showsAnalysis, setShowsAnalysis, send } = view;
  const { cursor, line, seats, deal, reviewing } = sitting;
  const { undo, redo } = useMemo(() => undoRedoStops(sitting), [table, seats, reviewing]);
  const insight = canAnalyse(rules) ? (
    <Tool
      key="insight"
      icon={ScanSearch}
      label="Analysis"
      pressed={showsAnalysis}
      onPress={() => setShowsAnalysis(!showsAnalysis)}
    />
  ) : (
    <Tool
      key="insight"
      icon={WandSparkles}
      label="Solve"
      disabled={phase !== 'waiting'}
      onPress={() => send({ type: 'SOLVE' })}
    />
  );
  if (reviewing)
    return (
      <nav class="toolbar" aria-label="Review">
        <Tool
          icon={ChevronsLeft}
          label="Start"
          disabled={cursor === sitting.fixed}
          onPress={() => send({ type: 'SEEK', cursor: 0 })}
        />
        <Tool icon={ChevronLeft} label="Back" disabled={undo === null} onPress={() => send({ type: 'UNDO' })} />
        <Tool icon={ChevronRight} label="Next" disabled={redo === null} onPress={() => send({ type: 'REDO' })} />
        <Tool
          icon={ChevronsRight}
          label="End"
          disabled={redo === null}
          onPress={() => send({ type: 'SEEK', cursor: line.length })}
        />
        {canAnalyse(rules) && insight}
        <Tool icon={Play} label={table.position.result ? 'Done' : 'Play on'} onPress={() => send({ type: 'RESUME' })} />
      </nav>
    );
  return (
    <nav class="toolbar" aria-label="Game">
      <Tool icon={Undo2} label="Undo" disabled={undo === null} onPress={() => send({ type: 'UNDO' })} />
      <Tool icon={Redo2} label="Redo" disabled={redo === null} onPress={() => send({ type: 'REDO' })} />
      {hasHuman(seats) ? (
        <Tool icon={Lightbulb} label="Hint" disabled={phase !== 'waiting'} onPress={() => send({ type: 'HINT' })} />
      ) : (
        <Tool icon={Pause} label="Pause" disabled={phase !== 'thinking'} onPress={() => send({ type: 'REVIEW' })} />
      )}
      {insight}
      <Tool
        icon={RotateCcw}
        label="Restart"
        disabled={cursor === sitting.fixed}
        onPress={() => send({ type: 'RESTART' })}
      />
      {!view.quest && (
        <Tool
          icon={Dices}
          label="New"
          onPress={() => send({ type: 'NEW', order: { deal: nextDeal(rules, deal, false), seats } })}
        />
      )}
    </nav>
  );
}
