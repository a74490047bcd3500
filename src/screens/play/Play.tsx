// The play screen. It is the same whoever sits in the seats.
import { BookOpen, SlidersHorizontal } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Rules } from '../../../games/rules';
import type { MatchInput } from '../../controller/match';
import { bests } from '../../storage/bests';
import type { SaveSlot } from '../../history/saves';
import { useMediaQuery, useTitle } from '../../ui/hooks';
import { Tool } from '../../ui/Tool';
import { TopBar } from '../../ui/TopBar';
import { Arena, useBoardFeedback } from './Arena';
import { Callout } from './Callout';
import { Panel, type Tab } from './Panel';
import { namesOf } from './phrases';
import { Status } from './Status';
import { Toolbar } from './Toolbar';
import { canAnalyse, useInsight } from './use-insight';
import { useMatch } from './use-match';
import { type Quest, type View, levelKeyOf } from './view';

/** The same width as in play.css. */
const WIDE = '(min-width: 960px)';

interface Props {
  rules: Rules;
  slot: SaveSlot;
  opening: MatchInput['opening'];
  quest?: Quest;
  startsAnalysing?: boolean;
}

export function Play({ rules, slot, opening, quest, startsAnalysing = false }: Props): VNode {
  useTitle(`${quest?.title ?? rules.name} · Triangulation Arena`);
  const { sitting, table, hint, trouble, phase, send } = useMatch(rules, opening);

  useLayoutEffect(() => {
    if (!sitting || !table) return;
    const { result } = table.position;
    slot.save(sitting, result !== null);
    const level = levelKeyOf(rules.id, sitting.deal);
    if (level && result?.verdict === 'solved' && !sitting.assisted)
      bests.add(level, { moves: sitting.cursor, ms: sitting.elapsedMs });
  }, [slot, sitting, table]);

  if (sitting && table)
    return (
      <Seated
        {...{ rules, sitting, table, hint, trouble, send, phase, quest }}
        showsAnalysis={startsAnalysing && canAnalyse(rules)}
      />
    );
  return (
    <div class="play">
      <TopBar title={rules.name} />
      <main class="stage unready">
        <p role="status">{trouble ? `No board could be dealt: ${trouble}.` : 'Setting up the board…'}</p>
        {trouble && (
          <button class="button primary" onClick={() => send({ type: 'RETRY' })}>
            Try again
          </button>
        )}
      </main>
    </div>
  );
}

function Seated(match: Omit<View, 'names' | 'insight' | 'showsMoveList' | 'setShowsAnalysis'>): VNode {
  const { rules, sitting, table, phase, quest, send } = match;
  const [showsAnalysis, setAnalysis] = useState(match.showsAnalysis);
  const [tab, setTab] = useState<Tab>(showsAnalysis ? 'analysis' : 'rules');
  const isWide = useMediaQuery(WIDE);
  const [isSheetOpen, setSheetOpen] = useState(false);
  const feedback = useBoardFeedback(table);
  const insight = useInsight(rules, sitting, table, showsAnalysis && phase !== 'thinking');
  const setShowsAnalysis = (isOn: boolean): void => {
    setAnalysis(isOn);
    if (isOn) setTab('analysis');
  };
  const view: View = {
    ...match,
    names: namesOf(sitting.seats),
    insight,
    showsAnalysis,
    setShowsAnalysis,
    showsMoveList: isWide && tab === 'moves',
  };
  const open = (chosen: Tab): void => {
    setTab(chosen);
    setSheetOpen(true);
  };

  useLayoutEffect(() => void (table.position.result && quest?.onEnd(view)), [table]);
  useLayoutEffect(() => void (sitting.reviewing && setTab('moves')), [sitting.reviewing]);
  useLayoutEffect(
    () => void (showsAnalysis && phase === 'waiting' && !sitting.assisted && send({ type: 'ASSIST' })),
    [showsAnalysis, phase, sitting.assisted],
  );
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      const isTyping = event.target instanceof HTMLInputElement && event.target.type !== 'radio';
      if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      send({ type: key === 'y' || event.shiftKey ? 'REDO' : 'UNDO' });
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [send]);

  return (
    <div class="play" data-phase={phase} data-moves={sitting.cursor}>
      <TopBar title={quest?.title ?? rules.name} home={quest?.home}>
        <Tool compact class="opens-sheet" icon={BookOpen} label="Rules" onPress={() => open('rules')} />
        {!quest && (
          <Tool compact class="opens-sheet" icon={SlidersHorizontal} label="Set up" onPress={() => open('setup')} />
        )}
      </TopBar>
      <main class="stage">
        <Status view={view} crossings={feedback.crossings} />
        <Arena view={view} {...feedback} />
        <Callout view={view} objection={feedback.objection} onDetails={open} />
        <Toolbar view={view} />
      </main>
      <Panel
        view={view}
        tab={tab}
        onTab={setTab}
        isWide={isWide}
        isOpen={isSheetOpen}
        onClose={() => setSheetOpen(false)}
      />
    </div>
  );
}
