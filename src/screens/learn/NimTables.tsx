import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { dawsonsKayles, kayles } from '../../../ai/nim/tables';
import { range } from '../../../games/lists';
import { counted } from '../../../games/words';
import { Choice } from '../../ui/Choice';
import { useTitle } from '../../ui/hooks';
import { LEARN_PATH } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';

const TABLES = [
  { label: 'Kayles', value: kayles, takes: [1, 2], period: 12, rows: 8, columns: 12 },
  { label: 'Dawson’s Kayles', value: dawsonsKayles, takes: [2], period: 34, rows: 3, columns: 17 },
];

export function NimTables(): VNode {
  useTitle('The Nim tables · Triangulation Arena');
  const [which, setWhich] = useState(0);
  const [size, setSize] = useState(5);
  const { value, takes, period, rows, columns } = TABLES[which];
  const options = takes.flatMap((taken) =>
    range(Math.max(0, ((size - taken) >> 1) + 1)).map((left) => [left, size - taken - left]),
  );
  const worth = ([left, right]: number[]): number => value(left) ^ value(right);
  const reached = [...new Set(options.map(worth))].sort((a, b) => a - b);
  return (
    <div>
      <TopBar title="The Nim tables" home={LEARN_PATH} />
      <main class="shelf narrow">
        <Choice
          legend="Game"
          options={TABLES.map(({ label }, index) => ({ value: index, label }))}
          value={which}
          onChange={setWhich}
        />
        <p>
          A move takes {takes.length > 1 ? 'one pin, or two neighbours,' : 'two neighbouring pins'} out of a row. The
          values repeat every {period} pins for ever, apart from the gold ones. Pick a row’s length to see where its
          value comes from.
        </p>
        <div class="nim-table" style={{ '--columns': columns }}>
          {range(period * rows).map((pins) => (
            <button
              key={pins}
              class={value(pins) === value(pins + 10 * period) ? '' : 'exception'}
              aria-pressed={pins === size}
              aria-label={`${counted(pins, 'pin')}: ${value(pins)}`}
              onClick={() => setSize(pins)}
            >
              <small>{pins}</small>
              {value(pins)}
            </button>
          ))}
        </div>
        <section aria-live="polite">
          <h2>
            A row of {size} is ∗{value(size)}
          </h2>
          <p>
            {reached.length > 0
              ? 'That is the least value that no move reaches:'
              : 'It has no move, so the least value that no move reaches is 0.'}
          </p>
          <dl class="controls">
            {reached.flatMap((target) => [
              <dt key={target}>∗{target}</dt>,
              <dd key={`${target} by`}>
                by leaving{' '}
                {options
                  .filter((option) => worth(option) === target)
                  .slice(0, 5)
                  .map((option) => option.join(' + '))
                  .join(', or ')}
              </dd>,
            ])}
          </dl>
        </section>
      </main>
    </div>
  );
}
