// The line above the board: whose turn it is and what to do, between the players or the puzzle's figures.
import { moveName } from '../../../games/notation';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { countWhere } from '../../../games/lists';
import type { Player } from '../../../games/rules';
import { capitalised, counted } from '../../../games/words';
import { Stroke } from '../../board/Drawing';
import { moversOf } from '../../../games/record';
import { type Store, useStore } from '../../ui/store';
import { clockOf, headlineOf, turnOf } from './phrases';
import type { View } from './view';

export function Status({ view, crossings }: { view: View; crossings: Store<number | null> }): VNode {
  const { rules, sitting, table, phase, names } = view;
  const { position } = table;
  const { cursor, line, deal } = sitting;
  const lastMover = useMemo(() => moversOf(table.record).at(-1), [table]);

  const words = (): [headline: string, detail: string] => {
    if (phase === 'dealing') return ['One moment', 'Setting up the board…'];
    if (phase === 'reviewing') return ['Review', cursor === 0 ? 'The start' : `After move ${cursor} of ${line.length}`];
    if (position.result) return [headlineOf(position.result, names), position.result.reason];
    if (rules.players === 1)
      return [deal?.level && deal.points === undefined ? `Level ${deal.level}` : 'Solitaire', rules.guide.prompt];
    return [
      turnOf(names, position, lastMover === position.toMove, phase === 'thinking'),
      phase === 'thinking' ? '' : rules.guide.prompt,
    ];
  };
  const [headline, detail] = words();
  return (
    <section class="status" aria-label="State of play">
      {rules.players === 2 ? <PlayerTag view={view} player="red" /> : <Progress view={view} crossings={crossings} />}
      <p
        class={`turn ${position.result?.verdict ?? (rules.players === 2 && phase !== 'reviewing' ? position.toMove : '')}`}
        role="status"
      >
        {lastMover && (
          <span class="unseen">{`${rules.players === 2 ? names[lastMover] : 'You'} played ${moveName(rules, line[cursor - 1])}. `}</span>
        )}
        <strong>{headline}</strong>
        <span class="detail">{detail}</span>
      </p>
      {rules.players === 2 ? <PlayerTag view={view} player="blue" /> : <Effort view={view} />}
    </section>
  );
}

function PlayerTag({ view: { sitting, table, names, absent }, player }: { view: View; player: Player }): VNode {
  const { score, toMove, result } = table.position;
  const seat = sitting.seats[player];
  const isActive = result ? result.verdict === player : toMove === player;
  return (
    <div class={`side ${player} ${isActive ? 'active' : ''}`}>
      {score && <b class="figure-value">{score[player === 'red' ? 0 : 1]}</b>}
      <span>
        <svg class="swatch" viewBox="0 0 44 10" aria-hidden="true">
          <Stroke from={[4, 5]} to={[40, 5]} color={player} />
        </svg>
        <bdi class="who">{seat === 'human' ? names[player] : `${capitalised(seat)} AI`}</bdi>
        {absent?.includes(player) && <span class="away">away</span>}
        <span class="unseen">, playing {player}</span>
      </span>
    </div>
  );
}

export function Progress({
  view: { rules, table },
  crossings,
}: {
  view: View;
  crossings: Store<number | null>;
}): VNode {
  const count = useStore(crossings);
  const { colors } = table.position;
  const [value, label] =
    rules.family === 'untangling'
      ? [count?.toLocaleString('en') ?? '…', count === 1 ? 'crossing' : 'crossings']
      : [String(countWhere(colors, (color) => color === 'green')), `of ${colors.length} green`];
  return (
    <div class="side stat progress">
      <b class={`figure-value ${value.length > 6 ? 'long' : ''}`}>{value}</b> <span>{label}</span>
    </div>
  );
}

function Effort({ view: { rules, sitting, table, insight, quest } }: { view: View }): VNode {
  const { fewest = rules.gesture === 'drag' ? quest?.par : undefined, maxGreen } = insight.atStart ?? {};
  const { budget } = table.position;
  if (maxGreen !== undefined || budget !== undefined)
    return (
      <div class="side stat effort">
        <b class="figure-value">{maxGreen ?? budget}</b>{' '}
        <span>{budget === undefined ? 'best possible' : budget === 1 ? 'move left' : 'moves left'}</span>
      </div>
    );
  const beside =
    fewest !== undefined ? ` · par ${fewest}` : rules.gesture === 'drag' ? ` · ${clockOf(sitting.elapsedMs)}` : '';
  return (
    <div class="side stat effort">
      <b class="figure-value">{sitting.cursor}</b> <span>{counted(sitting.cursor, 'move').split(' ')[1] + beside}</span>
    </div>
  );
}
