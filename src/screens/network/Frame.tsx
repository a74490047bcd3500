// What a network duel and a race have in common around the board.
import { BookOpen, Presentation, QrCode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Rules } from '../../../games/rules';
import { capitalised } from '../../../games/words';
import { useTitle } from '../../ui/hooks';
import { Icon } from '../../ui/Icon';
import { matchPath } from '../../ui/paths';
import { Sheet } from '../../ui/Sheet';
import { Tool } from '../../ui/Tool';
import { TopBar } from '../../ui/TopBar';
import { RulesTab } from '../play/tabs/RulesTab';
import { Invitation } from './Invitation';
import type { Remote } from './use-remote';

interface Props {
  id: string;
  title: string;
  rules?: Rules;
  remote: Remote<unknown>;
  isSpectator: boolean;
  children: ComponentChildren;
  /** For the page's state, as on the play screen. */
  phase?: string;
  moves?: number;
}

/** A reconnection that takes less than this passes without a word. */
const GRACE_MS = 600;

export function Frame({
  id,
  title,
  rules,
  remote: { link, refusal, shared },
  isSpectator,
  phase,
  moves,
  children,
}: Props): VNode {
  useTitle(`${title} ${id} · Triangulation Arena`);
  const [sheet, setSheet] = useState<'rules' | 'invite' | null>(null);
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    setLong(false);
    const timer = setTimeout(() => setLong(link === 'cutOff'), GRACE_MS);
    return () => clearTimeout(timer);
  }, [link]);
  const warning =
    link === 'turnedAway'
      ? `${capitalised(refusal!)}.`
      : link === 'cutOff' && isLong
        ? shared
          ? 'Cut off from the host. Reconnecting…'
          : 'Connecting…'
        : '';
  return (
    <div
      class={`play remote ${isSpectator ? 'projector' : ''} ${warning ? 'offline' : ''}`}
      data-phase={phase}
      data-moves={moves}
    >
      <TopBar title={title}>
        {rules && <Tool compact icon={BookOpen} label="Rules" onPress={() => setSheet('rules')} />}
        <Tool compact icon={QrCode} label="Invite" onPress={() => setSheet('invite')} />
      </TopBar>
      {children}
      {warning && (
        <p class="link-warning" role="alert">
          {warning}
        </p>
      )}
      <Sheet label={sheet === 'rules' ? 'Rules' : 'Invite'} isOpen={sheet !== null} onClose={() => setSheet(null)}>
        <section class="tab" tabindex={0} aria-label={sheet ?? ''}>
          {sheet === 'rules' && rules ? (
            <RulesTab rules={rules} />
          ) : (
            <>
              <Invitation path={matchPath(id)} code={id} />
              <a class="button" href={matchPath(id, true)} target="_blank">
                <Icon shape={Presentation} />
                &ensp;Open a view for a projector
              </a>
            </>
          )}
        </section>
      </Sheet>
    </div>
  );
}
