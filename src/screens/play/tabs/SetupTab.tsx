import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DealOptions } from '../../../../ai/deal/options';
import { STRENGTHS, type Strength } from '../../../../ai/duel/strengths';
import { LEVEL_FAMILIES, verticesAtLevel } from '../../../../games/boards/levels';
import { SHAPES } from '../../../../games/boards/shapes';
import type { Rules } from '../../../../games/rules';
import { capitalised, counted } from '../../../../games/words';
import { makeLink } from '../../../formats/link';
import { type Seats, defaultDeal } from '../../../history/sitting';
import { bests } from '../../../storage/bests';
import { Choice } from '../../../ui/Choice';
import { NETWORK_PATH } from '../../../ui/paths';
import { clockOf } from '../phrases';
import { type View, levelKeyOf } from '../view';

const STRENGTH_NOTES: Record<Strength, string> = {
  beginner: 'Often misses things. Good for a first game.',
  casual: 'Looks one move ahead for each side.',
  strong: 'Thinks deeply, but slips now and then.',
  master: 'Never gives up a result that it can prove.',
};

export function SetupTab({ view: { rules, sitting, table, send }, onDone }: { view: View; onDone(): void }): VNode {
  const [deal, setDeal] = useState(sitting.deal ?? defaultDeal(rules));
  return (
    <form
      class="setup"
      onSubmit={(event) => {
        event.preventDefault();
        send({ type: 'NEW', order: { deal, seats: sitting.seats } });
        onDone();
      }}
    >
      {rules.players === 2 && (
        <SeatChoices seats={sitting.seats} onChange={(seats) => send({ type: 'SEATS', seats })} />
      )}
      {rules.levels ? <LevelChoices {...{ rules, deal, setDeal }} /> : <BoardChoices {...{ rules, deal, setDeal }} />}
      <button class="button primary">Start a new game</button>
      {rules.players === 2 && (
        <button
          type="button"
          class="button"
          onClick={() =>
            void makeLink(table.position.result ? sitting.start : table.record).then(
              (payload) => (location.hash = `${NETWORK_PATH}/${payload}`),
            )
          }
        >
          Play this board over the network
        </button>
      )}
    </form>
  );
}

function SeatChoices({ seats, onChange }: { seats: Seats; onChange(seats: Seats): void }): VNode {
  const machines = (['red', 'blue'] as const).filter((player) => seats[player] !== 'human');
  const strength = machines.length > 0 ? seats[machines[0]] : 'strong';
  const lineUps: Seats[] = [
    { red: 'human', blue: 'human' },
    { red: 'human', blue: strength },
    { red: strength, blue: strength },
  ];
  return (
    <>
      <Choice
        legend="Players"
        options={[
          { value: 1, label: 'You and AI' },
          { value: 0, label: 'Two people' },
          { value: 2, label: 'Two AIs' },
        ]}
        value={machines.length}
        onChange={(count) => onChange(lineUps[count])}
      />
      {machines.length === 1 && (
        <Choice
          legend="Who starts, as Red"
          options={[
            { value: 'blue', label: 'You' },
            { value: 'red', label: 'The AI' },
          ]}
          value={machines[0]}
          onChange={() => onChange({ red: seats.blue, blue: seats.red })}
        />
      )}
      {machines.map((player) => (
        <Choice
          key={machines.length > 1 ? player : 'only'}
          legend={machines.length > 1 ? `${capitalised(player)}’s strength` : 'Strength'}
          options={STRENGTHS.map((value) => ({ value, label: capitalised(value) }))}
          value={seats[player] as Strength}
          note={STRENGTH_NOTES[seats[player] as Strength]}
          onChange={(value) => onChange({ ...seats, [player]: value })}
        />
      ))}
    </>
  );
}

interface DealProps {
  rules: Rules;
  deal: DealOptions;
  setDeal(deal: DealOptions): void;
}

export function BoardChoices({ rules: { boards }, deal, setDeal }: DealProps): VNode {
  const offerOf = (name?: string): Rules['boards'][number] => boards.find(({ shape }) => shape === name) ?? boards[0];
  const { shape, sizes } = offerOf(deal.shape);
  const size = Math.max(0, sizes.indexOf(deal.points!));
  return (
    <>
      <Choice
        legend="Board"
        columns={3}
        options={boards.map((offer) => ({ value: offer.shape, label: SHAPES[offer.shape].label }))}
        value={shape}
        onChange={(value) => setDeal({ shape: value, points: offerOf(value).sizes[size] })}
      />
      <Choice
        legend="Size"
        options={sizes.map((value) => ({ value, label: `${value} points` }))}
        value={sizes[size]}
        onChange={(points) => setDeal({ shape, points })}
      />
    </>
  );
}

function LevelChoices({ rules, deal, setDeal }: DealProps): VNode {
  const { level = 1, family } = deal;
  const isValid = Number.isInteger(level) && level >= 1 && level <= rules.levels!;
  const best = isValid && bests.read(levelKeyOf(rules.id, { level, family })!);
  const facts = [
    rules.hasLevelFamilies && isValid && `${counted(verticesAtLevel(level), 'dot')}.`,
    best && `Your best: ${counted(best.moves, 'move')}, ${clockOf(best.ms)}.`,
  ];
  return (
    <>
      {rules.hasLevelFamilies && (
        <Choice
          legend="Kind of graph"
          options={Object.entries(LEVEL_FAMILIES).map(([value, { label }]) => ({ value, label }))}
          value={family ?? 'lines'}
          note={LEVEL_FAMILIES[family ?? 'lines'].about}
          onChange={(value) => setDeal({ level, ...(value !== 'lines' && { family: value }) })}
        />
      )}
      <label class="field">
        <span>Level, from 1 to {rules.levels}</span>
        <input
          type="number"
          required
          min={1}
          max={rules.levels}
          defaultValue={String(level)}
          onInput={({ currentTarget }) => setDeal({ level: currentTarget.valueAsNumber, ...(family && { family }) })}
        />
      </label>
      <p class="note">{facts.filter(Boolean).join(' ')}</p>
    </>
  );
}
