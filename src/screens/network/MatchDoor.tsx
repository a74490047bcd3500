// A match's address: back into one's seat, or a choice between taking a free one and watching.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../../games/errors';
import { RACE } from '../../../games/race';
import { findRules } from '../../../games/registry';
import { capitalised } from '../../../games/words';
import { type Task, useJob } from '../../ui/job';
import { findMatch, joinMatch, ticketFor } from '../../network/api';
import type { MatchSummary } from '../../network/protocol';
import { Loading } from '../../ui/Loading';
import { matchPath } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';
import { DuelMatch } from './DuelMatch';
import { MissingMatch } from './MissingMatch';
import { NameField, nameIn } from './NameField';
import { RaceMatch } from './RaceMatch';

export function MatchDoor({ id, watches }: { id: string; watches: boolean }): VNode {
  const [attempt, setAttempt] = useState(0);
  const { result: match, error } = useJob(
    useMemo((): Task<MatchSummary> => (_, report) => findMatch(id).then(report), [id, attempt]),
  );
  const [ticket, setTicket] = useState(() => (watches ? undefined : ticketFor(id)));
  const [refusal, setRefusal] = useState('');

  if (error) return <MissingMatch id={id} cause={error} onRetry={() => setAttempt(attempt + 1)} />;
  if (!match) return <Loading />;
  const { game, names, isOver } = match;
  if (ticket || watches || isOver || !names.includes(null))
    return game === RACE ? <RaceMatch address={{ game, id, ticket }} /> : <DuelMatch address={{ game, id, ticket }} />;

  const rules = findRules(game);
  return (
    <div class="lobby">
      <TopBar title={rules?.name ?? 'Race'} />
      <main class="prose">
        <form
          class="setup"
          onSubmit={(event) => {
            event.preventDefault();
            // Another tab may have joined in the meantime.
            const seated = ticketFor(id) ?? joinMatch(game, id, nameIn(event.currentTarget));
            Promise.resolve(seated).then(setTicket, (cause: unknown) => setRefusal(messageOf(cause)));
          }}
        >
          <h2>
            <bdi>{names.find(Boolean) ?? 'Someone'}</bdi> invites you to {rules ? 'play' : 'race'}
          </h2>
          <p>{rules?.guide.goal ?? 'Everyone gets the same puzzle at the same moment.'}</p>
          <NameField />
          {refusal && (
            <p class="warning" role="alert">
              {capitalised(refusal)}.
            </p>
          )}
          <button class="button primary">Join</button>
          <a class="button" href={matchPath(id, true)}>
            Just watch
          </a>
        </form>
      </main>
    </div>
  );
}
