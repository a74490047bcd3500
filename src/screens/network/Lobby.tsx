import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { DealOptions } from '../../../ai/deal/options';
import { messageOf } from '../../../games/errors';
import { RACE } from '../../../games/race';
import type { GameRecord } from '../../../games/record';
import { GAMES, findRules, rulesOf } from '../../../games/registry';
import { capitalised, counted } from '../../../games/words';
import { defaultDeal, freshSeed } from '../../controller/deals';
import { parseLink } from '../../formats/link';
import { type Task, useJob } from '../../ui/job';
import { createMatch, joinMatch, listMatches, ticketFor } from '../../network/api';
import { CODE_LENGTH, type MatchSummary } from '../../network/protocol';
import { Choice } from '../../ui/Choice';
import { useTitle } from '../../ui/hooks';
import { Loading } from '../../ui/Loading';
import { NETWORK_PATH, matchPath } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';
import { askWorker } from '../../worker/ask';
import { BoardChoices } from '../play/tabs/BoardChoices';
import { Invitation, askHost } from './Invitation';
import { NameField, nameIn } from './NameField';

const REFRESH_MS = 2500;

const watchMatches: Task<MatchSummary[]> = async (signal, report) => {
  while (!signal.aborted) {
    // A list that could not be refreshed stays as it was.
    if (!document.hidden) await listMatches().then(report, () => {});
    await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
  }
};

/** `payload` is the link of a board to offer. */
export function Lobby({ payload }: { payload: string }): VNode {
  useTitle('Play together · Triangulation Arena');
  const { result: info, error, isRunning } = useJob(askHost);
  const cause = error ?? info?.trouble;
  return (
    <div class="lobby">
      <TopBar title="Play together" />
      {cause ? (
        <main class="prose">
          <h2>Playing together needs a host</h2>
          <p>
            {capitalised(cause)}. On one computer in your network, run <code>npm start</code> in the arena’s folder, or{' '}
            <code>triarena</code> if it is installed. It shows an address and a QR code, and everyone else needs only a
            browser.
          </p>
          <p>Every other way to play works here as it is.</p>
        </main>
      ) : isRunning ? (
        <Loading />
      ) : (
        <main class="columns">
          {payload ? null : <Joining />}
          <Creating payload={payload} />
          <section>
            <h2>Bring others here</h2>
            <Invitation path={NETWORK_PATH} />
          </section>
        </main>
      )}
    </div>
  );
}

function Joining(): VNode {
  const { result: matches = [] } = useJob(watchMatches);
  return (
    <section>
      <h2>Join</h2>
      <form
        class="row"
        onSubmit={(event) => {
          event.preventDefault();
          location.hash = matchPath(String(new FormData(event.currentTarget).get('code')).trim().toUpperCase());
        }}
      >
        <label class="field">
          <span>Code</span>
          <input
            name="code"
            required
            pattern={`\\s*[A-Za-z]{${CODE_LENGTH}}\\s*`}
            title={`${CODE_LENGTH} letters`}
            autocapitalize="characters"
            autocomplete="off"
          />
        </label>
        <button class="button">Go</button>
      </form>
      <ul class="match-list">
        {matches.map(({ id, game, names }) => {
          const present = names.filter(Boolean);
          return (
            <li key={id}>
              <a href={matchPath(id)}>
                <span>
                  <strong>{findRules(game)?.name ?? 'Race'}</strong>
                  {game === RACE
                    ? `${names[0] ?? 'Nobody'} and ${counted(Math.max(0, present.length - 1), 'other')}`
                    : present.join(' and ')}
                </span>
                {ticketFor(id) ? 'Return' : names.includes(null) ? 'Join' : 'Watch'}
              </a>
            </li>
          );
        })}
      </ul>
      {matches.length === 0 && <p class="note">No match is open yet.</p>}
    </section>
  );
}

const DUELS = GAMES.filter(({ players }) => players === 2);

function Creating({ payload }: { payload: string }): VNode {
  const offered = useJob(
    useMemo(
      (): Task<GameRecord> | null =>
        payload ? (_, report) => parseLink(payload).then(({ record }) => report(record)) : null,
      [payload],
    ),
  );
  const [kind, setKind] = useState('duel');
  const [rules, setRules] = useState(DUELS[0]);
  const [deal, setDeal] = useState(defaultDeal(rules));
  const [seat, setSeat] = useState('0');
  const [{ isBusy, error }, setProgress] = useState({ isBusy: false, error: '' });

  const create = async (name: string): Promise<void> => {
    setProgress({ isBusy: true, error: '' });
    const forSeat: DealOptions = deal.vetted ? { ...deal, vetted: seat === '0' ? 'red' : 'blue' } : deal;
    const record =
      kind === RACE
        ? undefined
        : (offered.result ?? (await askWorker(new AbortController().signal, 'deal', rules.id, forSeat, freshSeed())));
    const game = record?.game ?? RACE;
    const id = await createMatch(game, record);
    await joinMatch(game, id, name, record ? seat : '0');
    location.hash = matchPath(id);
  };
  return (
    <form
      class="setup"
      onSubmit={(event) => {
        event.preventDefault();
        create(nameIn(event.currentTarget)).catch((failure: unknown) =>
          setProgress({ isBusy: false, error: messageOf(failure) }),
        );
      }}
    >
      <h2>
        {offered.result ? `Invite someone to your ${rulesOf(offered.result.game).name} board` : 'Start something'}
      </h2>
      <NameField />
      {!offered.result && (
        <Choice
          legend="Kind"
          options={[
            { value: 'duel', label: 'A game for two' },
            { value: RACE, label: 'A race for many' },
          ]}
          value={kind}
          note={kind === RACE ? 'Up to 40 people solve the same puzzle. You choose it when everyone is in.' : undefined}
          onChange={setKind}
        />
      )}
      {kind !== RACE && !offered.result && (
        <>
          <label class="field">
            <span>Game</span>
            <select
              value={rules.id}
              onChange={({ currentTarget: { value } }) => {
                setRules(rulesOf(value));
                setDeal(defaultDeal(rulesOf(value)));
              }}
            >
              {DUELS.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <BoardChoices {...{ rules, deal, setDeal }} />
        </>
      )}
      {kind !== RACE && (
        <Choice
          legend="You play"
          options={[
            { value: '0', label: 'Red, who starts' },
            { value: '1', label: 'Blue' },
          ]}
          value={seat}
          note={rulesOf(offered.result?.game ?? rules.id).legs && 'It is played as two legs, one from each side.'}
          onChange={setSeat}
        />
      )}
      {(error || offered.error) && (
        <p class="warning" role="alert">
          {capitalised(error || (offered.error ?? ''))}.
        </p>
      )}
      <button class="button primary" disabled={isBusy}>
        Create
      </button>
    </form>
  );
}
