// Before a race: who is in, and for the host, the choice of puzzle.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DealOptions } from '../../../ai/deal/options';
import { messageOf } from '../../../games/errors';
import { HOST_SEAT, RACE_GAMES, type Race } from '../../../games/race';
import { rulesOf } from '../../../games/registry';
import { capitalised, counted } from '../../../games/words';
import { Choice } from '../../ui/Choice';
import { matchPath } from '../../ui/paths';
import { askWorker } from '../../worker/ask';
import { Invitation } from './Invitation';
import type { Remote } from './use-remote';

const SIZES = ['Easy', 'Medium', 'Hard'];

function dealFor(game: string, size: number): DealOptions {
  const { boards, gesture } = rulesOf(game);
  return boards.length > 0
    ? { points: boards[0].sizes[size] }
    : { level: (gesture === 'drag' ? [2, 4, 7] : [4, 9, 14])[size] };
}

export function RaceStart({ id, seat, remote }: { id: string; seat?: string; remote: Remote<Race> }): VNode {
  const [game, setGame] = useState(RACE_GAMES[0]);
  const [size, setSize] = useState(0);
  const [role, setRole] = useState('watch');
  const [trouble, setTrouble] = useState<string | null>(null);
  const present = remote.occupants.filter(({ name }) => name);
  const start = (): void =>
    void askWorker(new AbortController().signal, 'deal', game, dealFor(game, size), String(Math.random())).then(
      (puzzle) => remote.send('start', puzzle, role === 'race'),
      (error: unknown) => setTrouble(messageOf(error)),
    );
  const cause = trouble ?? remote.refusal;
  return (
    <main class="race-wall">
      <section>
        <h2 aria-live="polite">
          {seat === HOST_SEAT || seat === undefined ? 'Scan to join the race' : 'You are in. Wait for the start.'}
        </h2>
        <Invitation path={matchPath(id)} code={id} />
      </section>
      <section>
        <h2>{counted(present.length, 'person', 'people')} here</h2>
        <ul class="names">
          {present.map(({ id: place, name, isConnected }) => (
            <li key={place} class={isConnected ? '' : 'absent'}>
              <bdi>{name}</bdi>
              {String(place) === HOST_SEAT && ' (host)'}
              {!isConnected && ' (away)'}
            </li>
          ))}
        </ul>
        {seat === HOST_SEAT && (
          <div class="setup">
            <Choice
              legend="Puzzle"
              options={RACE_GAMES.map((value) => ({ value, label: rulesOf(value).name }))}
              value={game}
              onChange={setGame}
            />
            <Choice
              legend="Difficulty"
              options={SIZES.map((label, value) => ({ value, label }))}
              value={size}
              onChange={setSize}
            />
            <Choice
              legend="You"
              options={[
                { value: 'watch', label: 'Watch' },
                { value: 'race', label: 'Race too' },
              ]}
              value={role}
              onChange={setRole}
            />
            {cause && (
              <p class="warning" role="alert">
                {capitalised(cause)}.
              </p>
            )}
            <button class="button primary" onClick={start}>
              Start the race
            </button>
          </div>
        )}
      </section>
    </main>
  );
}
