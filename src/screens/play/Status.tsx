// The line above the board: whose turn it is and what to do, between the players or the puzzle's figures.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { moveName } from '../../../games/notation';
import { canJudgeMoves, progressOf } from '../../../games/progress';
import { moversOf } from '../../../games/record';
import type { Player } from '../../../games/rules';
import { Stroke } from '../../board/Drawing';
import { levelOf } from '../../controller/deals';
import { isAi } from '../../history/game';
import { type Store, useStore } from '../../ui/store';
import { aiName, clockOf, headlineOf, seatsIn, turnOf } from './phrases';
import type { View } from './view';

type Crossings = Store<number | null>;

function headingOf(view: View, lastMover?: Player): [headline: string, detail: string] {
  const { rules, game, position, phase, names, frame } = view;
  const { cursor, line, deal } = game;
  const { result } = position;
  if (frame.heading) return frame.heading(view);
  if (phase === 'dealing') return ['One moment', 'Setting up the board…'];
  if (phase === 'reviewing' && result) return ['Review', `${headlineOf(result, names)}. ${result.reason}`];
  if (phase === 'reviewing') return ['Review', cursor === 0 ? 'The start' : `After move ${cursor} of ${line.length}`];
  if (result) return [headlineOf(result, names), result.reason];
  if (rules.players === 1) return [levelOf(deal) ? `Level ${levelOf(deal)}` : 'Solitaire', rules.guide.prompt];
  const isOthersTurn = phase === 'thinking';
  return [turnOf(names, position, lastMover === position.toMove, isOthersTurn), isOthersTurn ? '' : rules.guide.prompt];
}

export function Status({ view, crossings }: { view: View; crossings: Crossings }): VNode {
  const { rules, record, position, phase, names, frame } = view;
  const lastMover = useMemo(() => moversOf(record).at(-1), [record]);
  const lastMove = record.moves.at(-1);
  const [headline, detail] = headingOf(view, lastMover);
  const isDuel = rules.players === 2;
  const tone = position.result?.verdict ?? (isDuel && phase !== 'reviewing' ? position.toMove : '');
  return (
    <section class="status" aria-label="State of play">
      {isDuel ? <PlayerTag view={view} player="red" /> : <Progress view={view} crossings={crossings} />}
      <p class={`turn ${tone}`} role="status">
        {lastMover && lastMove && (
          <span class="unseen">{`${isDuel ? names[lastMover] : 'You'} played ${moveName(rules, lastMove)}. `}</span>
        )}
        <strong>{headline}</strong>
        <span class="detail">{detail}</span>
      </p>
      {isDuel ? <PlayerTag view={view} player="blue" /> : (frame.figure ?? <Effort view={view} />)}
    </section>
  );
}

function PlayerTag({ view: { game, position, names, absent }, player }: { view: View; player: Player }): VNode {
  const { score, toMove, result } = position;
  const seat = seatsIn(game)[player];
  const isActive = result ? result.verdict === player : toMove === player;
  return (
    <div class={`side ${player} ${isActive ? 'active' : ''}`}>
      {score && <b class="figure-value">{score[player === 'red' ? 0 : 1]}</b>}
      <span>
        <svg class="swatch" viewBox="0 0 44 10" aria-hidden="true">
          <Stroke from={[4, 5]} to={[40, 5]} color={player} />
        </svg>
        <bdi class="who">{isAi(seat) ? aiName(seat) : names[player]}</bdi>
        {absent.includes(player) && <span class="away">away</span>}
        <span class="unseen">, playing {player}</span>
      </span>
    </div>
  );
}

export const Stat = ({ kind, figure, caption }: { kind: string; figure: string; caption: string }): VNode => (
  <div class={`side stat ${kind}`}>
    <b class={`figure-value ${figure.length > 6 ? 'long' : ''}`}>{figure}</b> <span>{caption}</span>
  </div>
);

function Progress({ view: { rules, position }, crossings }: { view: View; crossings: Crossings }): VNode {
  const { figure, caption } = progressOf(rules, position, useStore(crossings));
  return <Stat kind="progress" figure={figure?.toLocaleString('en') ?? '…'} caption={caption} />;
}

function Effort({ view: { rules, game, position, insight, frame } }: { view: View }): VNode {
  const isTimed = !canJudgeMoves(rules);
  const { fewest: par = isTimed ? frame.par : undefined, maxGreen } = insight.atStart ?? {};
  const { budget } = position;
  const moves = (count: number): string => (count === 1 ? 'move' : 'moves');
  const beside =
    par !== undefined ? ` · par ${par}` : isTimed && !game.reviewing ? ` · ${clockOf(game.elapsedMs)}` : '';
  const [figure, caption] =
    maxGreen !== undefined
      ? [maxGreen, 'best possible']
      : budget !== undefined
        ? [budget, `${moves(budget)} left`]
        : [game.cursor, moves(game.cursor) + beside];
  return <Stat kind="effort" figure={String(figure)} caption={caption} />;
}
