import type { VNode } from 'preact';
import { rulesOf } from '../../../games/registry';
import { duelRevision, hostedDuel, isFull } from '../../controller/remote/duel';
import { connect, isSynced } from '../../network/connection';
import type { Address } from '../../network/link';
import { matchPath } from '../../ui/paths';
import { useRunning } from '../../ui/use-running';
import { rulesTab } from '../play/Panel';
import { Invitation } from './Invitation';
import { MatchPage, MatchPlay } from './MatchFrame';

export function DuelMatch({ address }: { address: Address }): VNode {
  const connection = useRunning(() => connect(address, duelRevision));
  const host = connection.getState();
  if (isSynced(host) && isFull(host))
    return (
      <MatchPlay
        {...{ address, host }}
        hostedGame={(goTo) => hostedDuel(connection, (id) => goTo(matchPath(id, !address.ticket)))}
      />
    );
  const rules = rulesOf(address.game);
  return (
    <MatchPage {...{ address, host }} title={rules.name} tabs={[rulesTab(rules)]}>
      <main class="waiting-room">
        {host.shared && (
          <>
            <h2 aria-live="polite">Waiting for a second player</h2>
            <Invitation path={matchPath(address.id)} code={address.id} />
          </>
        )}
      </main>
    </MatchPage>
  );
}
