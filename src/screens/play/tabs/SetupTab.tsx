import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DealOptions } from '../../../../ai/deal/options';
import { STRENGTHS, type Strength } from '../../../../ai/duel/strengths';
import { LEVEL_FAMILIES, verticesAtLevel } from '../../../../games/boards/levels';
import { SHAPES } from '../../../../games/boards/shapes';
import type { Rules } from '../../../../games/rules';
import { capitalised, counted } from '../../../../games/words';
import { defaultDeal, levelKeyOf } from '../../../controller/deals';
import { makeLink } from '../../../formats/link';
import { type Seats, isAi, isUnderWay } from '../../../history/game';
import { bests } from '../../../storage/bests';
import { Choice } from '../../../ui/Choice';
import { NETWORK_PATH } from '../../../ui/paths';
import { goTo } from '../../../ui/router';
import { bestInWords } from '../phrases';
import type { View } from '../view';

const STRENGTH_NOTES: Record<Strength, string> = {
  beginner: 'Often misses things. Good for a first game.',
  casual: 'Looks one move ahead for each side.',
  strong: 'Thinks deeply, but slips now and then.',
  master: 'Never gives up a result that it can prove.',
};

export function SetupTab({ view, onDone }: { view: View; onDone(): void }): VNode {
  const { rules, game, record, position, send } = view;
  const [deal, setDeal] = useState(game.deal ?? defaultDeal(rules));
  // In mid-game a choice of players is for the next game, until the person says otherwise.
  const [chosen, setChosen] = useState<Seats | null>(null);
  const seats = chosen ?? game.seats;
  const reseat = (next: Seats): void => {
    send({ type: 'SEATS', seats: next });
    setChosen(null);
  };
  return (
    <form
      class="setup"
      onSubmit={(event) => {
        event.preventDefault();
        send({ type: 'NEW', deal, seats });
        setChosen(null);
        onDone();
      }}
    >
      {rules.players === 2 && <SeatChoices seats={seats} onChange={isUnderWay(game) ? setChosen : reseat} />}
      {rules.levels ? <LevelChoices {...{ rules, deal, setDeal }} /> : <BoardChoices {...{ rules, deal, setDeal }} />}
      <button class="button primary">Start a new game</button>
      {(seats.red !== game.seats.red || seats.blue !== game.seats.blue) && (
        <button
          type="button"
          class="button"
          onClick={() => {
            reseat(seats);
            onDone();
          }}
        >
          Play on with these players
        </button>
      )}
      {rules.players === 2 && (
        <button
          type="button"
          class="button"
          onClick={() =>
            void makeLink(position.result ? game.start : record).then((payload) => goTo(`${NETWORK_PATH}/${payload}`))
          }
        >
          Play this board over the network
        </button>
      )}
    </form>
  );
}

function SeatChoices({ seats, onChange }: { seats: Seats; onChange(seats: Seats): void }): VNode {
  const ais = (['red', 'blue'] as const).flatMap((player) => {
    const seat = seats[player];
    return isAi(seat) ? [{ player, strength: seat }] : [];
  });
  const strength = ais[0]?.strength ?? 'strong';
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
        value={ais.length}
        onChange={(count) => onChange(lineUps[count])}
      />
      {ais.length === 1 && (
        <Choice
          legend="Who starts, as Red"
          options={[
            { value: 'blue', label: 'You' },
            { value: 'red', label: 'The AI' },
          ]}
          value={ais[0].player}
          onChange={() => onChange({ red: seats.blue, blue: seats.red })}
        />
      )}
      {ais.map(({ player, strength: chosen }) => (
        <Choice
          key={ais.length > 1 ? player : 'only'}
          legend={ais.length > 1 ? `${capitalised(player)}’s strength` : 'Strength'}
          options={STRENGTHS.map((value) => ({ value, label: capitalised(value) }))}
          value={chosen}
          note={STRENGTH_NOTES[chosen]}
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
  const size = Math.max(0, sizes.indexOf(deal.points ?? 0));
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
  const isValid = Number.isInteger(level) && level >= 1 && level <= (rules.levels ?? 0);
  const key = isValid && levelKeyOf(rules.id, { level, family });
  const best = key && bests.read(key);
  const facts = [
    rules.hasLevelFamilies && isValid && `${counted(verticesAtLevel(level), 'dot')}.`,
    best && bestInWords(best),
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
