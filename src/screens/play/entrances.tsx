// The ways into the play screen: a game's own address, or a shared link.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Replay } from '../../../games/record';
import { seededRandom } from '../../../games/random';
import type { Rules } from '../../../games/rules';
import { parseLink } from '../../formats/link';
import { type Task, useJob } from '../../ui/job';
import type { MatchInput } from '../../controller/match';
import { defaultDeal, defaultSeats, isSolved, nextDeal, sittingOn } from '../../history/sitting';
import { SaveSlot } from '../../history/saves';
import { Trouble } from '../Trouble';
import { Play } from './Play';

/** A finished game stays up through a reload, and makes way for a new one when it is chosen from the gallery. */
export function OwnGame({ rules, keepsFinished }: { rules: Rules; keepsFinished: boolean }): VNode {
  const [slot] = useState(() => new SaveSlot(rules.id));
  const [opening] = useState((): MatchInput['opening'] => {
    const saved = slot.load();
    if (saved?.start.game !== rules.id) return { deal: defaultDeal(rules), seats: defaultSeats(rules) };
    if (keepsFinished || !slot.peek()?.isOver) return saved;
    return { deal: nextDeal(rules, saved.deal, isSolved(saved)), seats: saved.seats };
  });
  return <Play rules={rules} slot={slot} opening={opening} />;
}

/** It has a save slot of its own, so that a link never replaces a game in progress. */
export function SharedGame({ payload, mode }: { payload: string; mode?: string }): VNode | null {
  const { result, trouble } = useJob(
    useMemo((): Task<Replay> => (_, report) => parseLink(payload).then(report), [payload]),
  );
  const entry = useMemo(() => {
    if (!result) return null;
    const slot = new SaveSlot('shared', String(seededRandom(payload)()));
    return {
      slot,
      opening: slot.load() ?? {
        ...sittingOn(result.record, { red: 'human', blue: 'human' }, null),
        reviewing: mode === 'review',
      },
    };
  }, [result, payload]);
  if (trouble) return <Trouble title="This link cannot be opened" cause={trouble} />;
  return result && entry ? <Play rules={result.rules} {...entry} startsAnalysing={mode === 'analysis'} /> : null;
}
