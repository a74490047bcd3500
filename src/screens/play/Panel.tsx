// Rules, set-up, moves and analysis: beside the board on a wide screen, and in a sheet on a narrow one.
import { X } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Tool } from '../../ui/Tool';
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
  const sheet = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (isOpen) sheet.current?.showModal();
    else sheet.current?.close();
  }, [isOpen, isWide]);

  const tabs = (Object.keys(LABELS) as Tab[]).filter((name) => name !== 'analysis' || canAnalyse(view.rules));
  const content = (
    <>
      <div class="tabs">
        {tabs.map((name) => (
          <button key={name} aria-pressed={name === tab} onClick={() => onTab(name)}>
            {LABELS[name]}
          </button>
        ))}
        {!isWide && <Tool compact icon={X} label="Close" onPress={onClose} />}
      </div>
      <section key={tab} class="tab" tabindex={0} aria-label={LABELS[tab]}>
        {tab === 'rules' && <RulesTab rules={view.rules} />}
        {tab === 'setup' && <SetupTab view={view} onDone={onClose} />}
        {tab === 'moves' && <MovesTab view={view} onDone={onClose} />}
        {tab === 'analysis' && <AnalysisTab view={view} onDone={onClose} />}
      </section>
    </>
  );
  if (isWide) return <aside class="panel">{content}</aside>;
  return (
    <dialog
      class="panel sheet"
      ref={sheet}
      aria-label="About this game"
      onClose={onClose}
      onClick={(event) => event.target === sheet.current && onClose()}
    >
      {isOpen && content}
    </dialog>
  );
}
