// The choice of a board or a level.
import type { VNode } from 'preact';
import type { DealOptions } from '../../../../ai/deal/options';
import { LEVEL_FAMILIES, verticesAtLevel } from '../../../../games/boards/levels';
import { SHAPES } from '../../../../games/boards/shapes';
import type { Rules } from '../../../../games/rules';
import { counted } from '../../../../games/words';
import { defaultDeal, levelKeyOf } from '../../../controller/deals';
import { bests } from '../../../storage/bests';
import { Choice } from '../../../ui/Choice';
import { bestInWords } from '../phrases';

interface DealProps {
  rules: Rules;
  deal: DealOptions;
  setDeal(deal: DealOptions): void;
}

export function BoardChoices({ rules, deal, setDeal }: DealProps): VNode {
  const { boards, players } = rules;
  const offer = boards.find(({ shape }) => shape === deal.shape);
  const size = offer ? Math.max(0, offer.sizes.indexOf(deal.points ?? 0)) : 1;
  const choose = (name: string): void => {
    const chosen = boards.find(({ shape }) => shape === name);
    setDeal(chosen ? { shape: chosen.shape, points: chosen.sizes[size] } : defaultDeal(rules));
  };
  const vetting = players === 2 ? 'Chosen to make a close game.' : 'Chosen so that luck seldom solves it.';
  return (
    <>
      <Choice
        legend="Board"
        columns={4}
        options={[
          { value: '', label: 'Vetted' },
          ...boards.map(({ shape }) => ({ value: shape, label: SHAPES[shape].label })),
        ]}
        value={offer?.shape ?? ''}
        note={offer ? undefined : vetting}
        onChange={choose}
      />
      {offer && (
        <Choice
          legend="Size"
          options={offer.sizes.map((value) => ({ value, label: `${value} points` }))}
          value={offer.sizes[size]}
          onChange={(points) => setDeal({ shape: offer.shape, points })}
        />
      )}
    </>
  );
}

export function LevelChoices({ rules, deal, setDeal }: DealProps): VNode {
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
