import { Flag, ListOrdered, RotateCcw, Undo2 } from 'lucide';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { HOST_SEAT, type Race, type Runner, runnerAtStart } from '../../../games/race';
import type { GameRecord } from '../../../games/record';
import { rulesOf } from '../../../games/registry';
import { capitalised } from '../../../games/words';
import { Figure } from '../../board/Drawing';
import { sceneOf } from '../../board/scene';
import { makeLink } from '../../formats/link';
import type { Address } from '../../network/link';
import { matchPath, sharedPath } from '../../ui/paths';
import { Sheet } from '../../ui/Sheet';
import { Tool } from '../../ui/Tool';
import { Arena, useBoardFeedback } from '../play/Arena';
import { CalloutLine, type Message } from '../play/CalloutLine';
import { clockOf } from '../play/phrases';
import { Progress } from '../play/Status';
import type { View } from '../play/view';
import { Frame } from './Frame';
import { Invitation } from './Invitation';
import { RaceStart } from './RaceStart';
import { Ranking, type Standing, ordinal, standingsOf } from './Ranking';
import { type Remote, useRemote, useRemoteView } from './use-remote';

export function RaceScreen(address: Address): VNode {
  const seat = address.ticket?.playerID;
  const remote = useRemote<Race>(address, ({ G }) =>
    G.puzzle ? 1 + Number(G.isEnded) + (G.runners[seat ?? '']?.steps ?? 0) : 0,
  );
  const race = remote.shared?.G;
  const fresh = useMemo(() => race?.puzzle && runnerAtStart(race.puzzle), [race?.startedAt]);
  const frame = { id: address.id, remote, isSpectator: seat === undefined };
  if (!race?.puzzle || !fresh)
    return (
      <Frame {...frame} title="Race">
        {race && <RaceStart id={address.id} seat={seat} remote={remote} />}
      </Frame>
    );

  const rules = rulesOf(race.puzzle.game);
  const standings = standingsOf(race, remote.occupants, fresh);
  const ranking = <Ranking rules={rules} standings={standings} seat={seat} most={fresh.remaining} />;
  if (seat !== undefined && (seat !== HOST_SEAT || race.hostRaces))
    return (
      <Racing
        {...{ frame, race, standings, seat, ranking }}
        puzzle={race.puzzle}
        runner={race.runners[seat] ?? fresh}
      />
    );
  const isDone = race.isEnded || standings.every(({ runner }) => runner.finishedMs !== null);
  return (
    <Frame {...frame} title={`${rules.name} race`} rules={rules} isSpectator>
      <main class="race-wall">
        <section>
          <h2 aria-live="polite">
            {race.isEnded ? 'The race is over' : isDone ? 'Everyone has finished' : 'The race is on'}
          </h2>
          <Figure scene={sceneOf(rules, rules.start(race.puzzle))} />
          {!race.isEnded && <Invitation path={matchPath(address.id)} code={address.id} />}
          {seat === HOST_SEAT && !race.isEnded && (
            <button class="button" onClick={() => remote.send('end')}>
              End the race
            </button>
          )}
        </section>
        {ranking}
      </main>
    </Frame>
  );
}

interface RacingProps {
  frame: { id: string; remote: Remote<Race>; isSpectator: boolean };
  race: Race;
  puzzle: GameRecord;
  runner: Runner;
  standings: Standing[];
  seat: string;
  ranking: VNode;
}

function Racing({ frame, race, puzzle, runner, standings, seat, ranking }: RacingProps): VNode {
  const { remote } = frame;
  const record = { ...puzzle, moves: runner.moves };
  const base = useRemoteView(record, `${runner.steps} ${remote.setbacks}`, (move) =>
    remote.send('play', move, runner.steps),
  );
  const isDone = race.isEnded || runner.finishedMs !== null;
  const view: View = {
    ...base,
    names: { red: 'You', blue: 'You' },
    phase: isDone ? 'over' : remote.link === 'live' ? 'waiting' : 'sending',
  };
  const feedback = useBoardFeedback(base.table);
  const [sheet, setSheet] = useState(false);
  const [isEnding, setEnding] = useState(false);
  const place = standings.find((standing) => standing.seat === seat)?.place ?? standings.length;
  const { rules, table } = base;
  const rewind = (count: number) => (): void => remote.send('rewind', count, runner.steps);

  const message = (): Message => {
    if (isEnding && !race.isEnded)
      return {
        text: 'End it for everyone?',
        actions: [
          ['Yes', () => remote.send('end'), 'primary'],
          ['No', () => setEnding(false)],
        ],
      };
    if (isDone)
      return {
        actions: [
          ['Review', () => void makeLink(record).then((payload) => (location.hash = sharedPath(payload, 'review')))],
        ],
      };
    if (remote.refusal) return { text: `${capitalised(remote.refusal)}.`, tone: 'warning' };
    if (feedback.objection) return { text: feedback.objection.advice, tone: 'warning' };
    return table.position.result
      ? { text: 'No flip is left. Undo, or restart.', tone: 'warning' }
      : { text: rules.guide.goal, tone: 'quiet' };
  };
  const cannotRewind = isDone || runner.moves.length === 0 || remote.link === 'cutOff';
  return (
    <Frame {...frame} title={`${rules.name} race`} rules={rules} phase={view.phase} moves={runner.moves.length}>
      <main class="stage">
        <section class="status" aria-label="State of play">
          <Progress view={view} crossings={feedback.crossings} />
          <p class={`turn ${runner.finishedMs === null ? '' : 'solved'}`} role="status">
            <strong>
              {runner.finishedMs !== null
                ? `Solved in ${clockOf(runner.finishedMs)}`
                : race.isEnded
                  ? 'The race is over'
                  : 'Go!'}
            </strong>
            <span class="detail">{isDone ? '' : rules.guide.prompt}</span>
          </p>
          <div class="side stat place">
            <b class="figure-value">{ordinal(place)}</b> <span>of {standings.length}</span>
          </div>
        </section>
        <Arena view={view} {...feedback} />
        <CalloutLine {...message()} phase={view.phase} />
        <nav class="toolbar" aria-label="Game">
          <Tool icon={Undo2} label="Undo" disabled={cannotRewind} onPress={rewind(runner.moves.length - 1)} />
          <Tool icon={RotateCcw} label="Restart" disabled={cannotRewind} onPress={rewind(0)} />
          <Tool icon={ListOrdered} class="opens-sheet" label="Ranking" onPress={() => setSheet(true)} />
          {seat === HOST_SEAT && (
            <Tool icon={Flag} label="End race" disabled={race.isEnded} onPress={() => setEnding(true)} />
          )}
        </nav>
      </main>
      <aside class="panel race-panel">{ranking}</aside>
      <Sheet label="Ranking" isOpen={sheet} onClose={() => setSheet(false)}>
        {ranking}
      </Sheet>
    </Frame>
  );
}
