// The ways into a local game: its own address, a shared link, or its entry in the history.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { InputError } from '../../../games/errors';
import type { Rules } from '../../../games/rules';
import { givenGame, inReview, outOfReview, ownGame } from '../../controller/local/opening';
import { type Linked, parseLink } from '../../formats/link';
import { gameStore } from '../../history';
import { type Game, isHosted } from '../../history/game';
import { linkOrigin, modeOf } from '../../history/origin';
import { type Task, useJob } from '../../ui/job';
import { Loading } from '../../ui/Loading';
import { GAMES_PATH } from '../../ui/paths';
import { redirect, rememberedGame } from '../../ui/router';
import { askWorker } from '../../worker/ask';
import { ErrorPage } from '../ErrorPage';
import { LocalGame, Playing } from './LocalGame';

export const OwnGame = ({ rules }: { rules: Rules }): VNode => (
  <LocalGame
    title={rules.name}
    origin={`play/${rules.id}`}
    find={(signal) => ownGame(gameStore, rules, askWorker, signal)}
  />
);

export function SharedGame({ payload, mode }: { payload: string; mode?: string }): VNode {
  const { result: linked, error } = useJob(
    useMemo((): Task<Linked> => (_, report) => parseLink(payload).then(report), []),
  );
  const origin = useMemo(() => linkOrigin(payload), []);
  if (error) return <ErrorPage title="This link cannot be opened" cause={error} />;
  if (!linked) return <Loading />;
  return (
    <LocalGame
      title={linked.rules.name}
      origin={origin}
      find={() => givenGame(gameStore, origin, linked, { reviewing: mode === 'review' })}
      showsAnalysis={mode === 'analysis'}
    />
  );
}

/** Most games belong at an address that frames them, and are sent on. A link's, and the review of a match, stay here. */
const openSaved =
  (id: string, wantsReview: boolean): Task<Game> =>
  async (signal, report) => {
    const remembered = rememberedGame();
    const saved = await gameStore.load(remembered ?? id);
    if (!saved) throw new InputError('it is not among the games in this browser; it may have been deleted');
    const game = remembered || isHosted(saved) ? saved : wantsReview ? inReview(saved) : outOfReview(saved);
    if (signal.aborted) return;
    if (modeOf(game.origin) === 'shared' || (isHosted(game) && (wantsReview || game.ending))) return report(game);
    if (game !== saved) await gameStore.save(game);
    if (!signal.aborted) redirect(`#/${game.origin}`, game.id);
  };

export function SavedGame({ id, mode }: { id: string; mode?: string }): VNode {
  const { result: game, error } = useJob(useMemo(() => openSaved(id, mode === 'review'), []));
  if (error) return <ErrorPage title="This game cannot be opened" cause={error} />;
  if (!game) return <Loading />;
  // A finished match is reviewed in any case, so only its own screen asks for that.
  const isFromMatch = isHosted(game) && game.ending && mode === 'review';
  return <Playing game={game} frame={{ home: isFromMatch ? `#/${game.origin}` : GAMES_PATH }} />;
}
