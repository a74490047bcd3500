// Before a race: who is in, and for the host, the choice of puzzle.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../games/errors';
import { HOST_SEAT, RACE_DEALS, RACE_GAMES, type Race } from '../../../games/race';
import { rulesOf } from '../../../games/registry';
import { capitalised, counted } from '../../../games/words';
import { freshSeed } from '../../controller/deals';
import type { Connection } from '../../network/connection';
import { Choice } from '../../ui/Choice';
import { matchPath } from '../../ui/paths';
import { askWorker } from '../../worker/ask';
import { Invitation } from './Invitation';

const SIZES = ['Easy', 'Medium', 'Hard'];

export function RaceStart({ connection }: { connection: Connection<Race> }): VNode {
  const { id, ticket } = connection.address;
  const { occupants, refusal } = connection.getState();
  const seat = ticket?.playerID;
  const [game, setGame] = useState(RACE_GAMES[0]);
  const [size, setSize] = useState(0);
  const [role, setRole] = useState('watch');
  const [error, setError] = useState<string | null>(null);
  const present = occupants.filter(({ name }) => name);
  const start = (): void =>
    void askWorker(new AbortController().signal, 'deal', game, RACE_DEALS[game][size], freshSeed()).then(
      (puzzle) => connection.send('start', puzzle, role === 'race'),
      (failure: unknown) => setError(messageOf(failure)),
    );
  const cause = error ?? refusal;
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
