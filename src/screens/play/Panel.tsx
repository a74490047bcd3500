// Rules, set-up, moves and analysis: beside the board on a wide screen, and in a sheet on a narrow one.
import type { VNode } from 'preact';
import { Sheet } from '../../ui/Sheet';
import { AnalysisTab } from './tabs/AnalysisTab';
import { MovesTab } from './tabs/MovesTab';
import { RulesTab } from './tabs/RulesTab';
import { SetupTab } from './tabs/SetupTab';
import { canAnalyse } from './use-insight';
import type { View } from './view';

const LABELS = { rules: 'Rules', setup: 'Set up', moves: 'Moves', analysis: 'Analysis' };
export type Tab = keyof typeof LABELS;

interface Props {
  view: View;
  tab: Tab;
  onTab(tab: Tab): void;
  isWide: boolean;
  isOpen: boolean;
  onClose(): void;
}

export function Panel({ view, tab, onTab, isWide, isOpen, onClose }: Props): VNode {
  const tabs = (Object.keys(LABELS) as Tab[])
    .filter((name) => (name !== 'analysis' || canAnalyse(view.rules)) && (name !== 'setup' || !view.quest))
    .map((name) => (
      <button key={name} aria-pressed={name === tab} onClick={() => onTab(name)}>
        {LABELS[name]}
      </button>
    ));
  const content = (
    <section key={tab} class="tab" tabindex={0} aria-label={LABELS[tab]}>
      {tab === 'rules' && <RulesTab rules={view.rules} />}
      {tab === 'setup' && <SetupTab view={view} onDone={onClose} />}
      {tab === 'moves' && <MovesTab view={view} onDone={onClose} />}
      {tab === 'analysis' && <AnalysisTab view={view} onDone={onClose} />}
    </section>
  );
  return isWide ? (
    <aside class="panel">
      <div class="tabs">{tabs}</div>
      {content}
    </aside>
  ) : (
    <Sheet label="About this game" heading={tabs} isOpen={isOpen} onClose={onClose}>
      {content}
    </Sheet>
  );
}
