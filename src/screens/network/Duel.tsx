import { Flag, Undo2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../../games/errors';
import { type GameRecord, moversOf } from '../../../games/record';
import { rulesOf } from '../../../games/registry';
import { type Player, opponent } from '../../../games/rules';
import { capitalised } from '../../../games/words';
import { makeLink } from '../../formats/link';
import { act, keepTicket } from '../../network/api';
import type { Address, Shared } from '../../network/link';
import type { Action } from '../../network/protocol';
import { matchPath, sharedPath } from '../../ui/paths';
import { Tool } from '../../ui/Tool';
import { Arena, useBoardFeedback } from '../play/Arena';
import { CalloutLine, type Message } from '../play/CalloutLine';
import { share } from '../play/share';
import { Status } from '../play/Status';
import type { View } from '../play/view';
import { Frame } from './Frame';
import { Invitation } from './Invitation';
import { type Remote, useRemote, useRemoteView } from './use-remote';

const PLAYERS = ['red', 'blue'] as const;

export function Duel(address: Address): VNode {
  const remote = useRemote<GameRecord>(address, ({ stateId }) => stateId);
  const { shared, occupants } = remote;
  if (shared && occupants.length > 0 && occupants.every(({ name }) => name))
    return <DuelInPlay {...{ address, remote, shared }} />;
  const rules = rulesOf(address.game);
  return (
    <Frame id={address.id} title={rules.name} rules={rules} remote={remote} isSpectator={!address.ticket}>
      <main class="waiting-room">
        {shared && (
          <>
            <h2 aria-live="polite">Waiting for a second player</h2>
            <Invitation path={matchPath(address.id)} code={address.id} />
          </>
        )}
      </main>
    </Frame>
  );
}

function DuelInPlay({
  address: { id, ticket },
  remote,
  shared,
}: {
  address: Address;
  remote: Remote<GameRecord>;
  shared: Shared<GameRecord>;
}): VNode {
  const { G, gameover, stateId } = shared;
  const { occupants, link } = remote;
  const me: Player | undefined = ticket && PLAYERS[Number(ticket.playerID)];
  const occupant = (player: Player): (typeof occupants)[number] => occupants[PLAYERS.indexOf(player)];
  const base = useRemoteView(G, `${stateId} ${remote.setbacks}`, (move) => remote.send('play', move));
  const table = useMemo(() => {
    if (!gameover?.resigned) return base.table;
    const verdict = PLAYERS[Number(gameover.winner)];
    return {
      ...base.table,
      position: { ...base.table.position, result: { verdict, reason: `${capitalised(opponent(verdict))} resigned.` } },
    };
  }, [base]);
  const isMyTurn = table.position.toMove === me;
  const nameOf = (player: Player): string => (player === me ? 'You' : occupant(player).name!);
  const view: View = {
    ...base,
    table,
    names: { red: nameOf('red'), blue: nameOf('blue') },
    absent: link === 'cutOff' ? [] : PLAYERS.filter((player) => !occupant(player).isConnected),
    phase: gameover ? 'over' : !isMyTurn ? 'thinking' : link === 'live' ? 'waiting' : 'sending',
  };
  const feedback = useBoardFeedback(table);
  const [isResigning, setResigning] = useState(false);
  const [trouble, setTrouble] = useState<string | null>(null);
  useLayoutEffect(() => setTrouble(remote.refusal), [remote.refusal, remote.setbacks, stateId]);
  useEffect(() => {
    const timer = setTimeout(() => setTrouble(null), 6000);
    return () => clearTimeout(timer);
  }, [trouble]);

  const request = (action: Action) => (): void => {
    setResigning(false);
    act(id, ticket!, action).then(
      ({ rematch }) => {
        if (action !== 'rematch') return;
        keepTicket(rematch!, { ...ticket!, playerID: String(1 - Number(ticket!.playerID)) });
        location.hash = matchPath(rematch!);
      },
      (error: unknown) => setTrouble(messageOf(error)),
    );
  };
  const [mine, theirs] = me ? [occupant(me).data, occupant(opponent(me)).data] : [];
  const rival = me && nameOf(opponent(me));
  const message = (): Message => {
    if (trouble) return { text: `${capitalised(trouble)}.`, tone: 'warning' };
    if (feedback.objection) return { text: feedback.objection.advice, tone: 'warning' };
    if (gameover) {
      const rematch = occupants.find(({ data }) => data?.rematch)?.data!.rematch;
      return {
        text: theirs?.rematch ? `${rival} is waiting for a rematch.` : '',
        actions: [
          me
            ? ['Rematch', request('rematch'), 'primary']
            : rematch !== undefined && ['Watch rematch', () => (location.hash = matchPath(rematch, true)), 'primary'],
          ['Review', () => void makeLink(G).then((payload) => (location.hash = sharedPath(payload, 'review')))],
          ['Share', () => void share(G)],
        ],
      };
    }
    if (isResigning)
      return {
        text: 'Give up this game?',
        actions: [
          ['Yes, resign', request('resign'), 'primary'],
          ['No', () => setResigning(false)],
        ],
      };
    if (theirs?.takebackAt === stateId)
      return {
        text: `${rival} asks to take a move back.`,
        tone: 'advice',
        actions: [
          ['Allow', request('accept-takeback'), 'primary'],
          ['No', request('decline-takeback')],
        ],
      };
    if (mine?.takebackAt === stateId) return { text: `You have asked ${rival} for a takeback.`, tone: 'quiet' };
    if (mine?.declinedAt === stateId) return { text: `${rival} said no to the takeback.`, tone: 'quiet' };
    return { text: base.rules.guide.goal, tone: 'quiet' };
  };
  const hasMoved = useMemo(() => me !== undefined && moversOf(G).includes(me), [base]);
  const isIdle = Boolean(gameover) || link === 'cutOff';

  return (
    <Frame
      id={id}
      title={base.rules.name}
      rules={base.rules}
      remote={remote}
      isSpectator={!me}
      phase={view.phase}
      moves={G.moves.length}
    >
      <main class="stage">
        <Status view={view} crossings={feedback.crossings} />
        <Arena view={view} {...feedback} />
        <CalloutLine {...message()} phase={view.phase} />
        {me && (
          <nav class="toolbar" aria-label="Game">
            <Tool icon={Undo2} label="Take back" disabled={isIdle || !hasMoved} onPress={request('ask-takeback')} />
            <Tool icon={Flag} label="Resign" disabled={isIdle} onPress={() => setResigning(true)} />
          </nav>
        )}
      </main>
    </Frame>
  );
}
