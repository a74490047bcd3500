import type { SnapshotFrom } from 'xstate';
import type { Rules } from '../../../games/rules';
import { MOVE_MS } from '../../board/motion';
import { type MatchContext, type MatchInput, matchMachine } from '../../controller/match';
import { useMachine } from '../../ui/use-machine';
import { prefersStillness } from '../../ui/hooks';
import { askWorker } from '../../worker/ask';
import type { View } from './view';

function phaseOf(snapshot: SnapshotFrom<typeof matchMachine>): View['phase'] {
  if (snapshot.matches({ seated: 'waiting' }))
    return snapshot.matches({ seated: { waiting: 'idle' } }) ? 'waiting' : 'advising';
  const { value } = snapshot;
  return (typeof value === 'string' ? value : value.seated) as View['phase'];
}

export function useMatch(rules: Rules, opening: MatchInput['opening']): MatchContext & Pick<View, 'phase' | 'send'> {
  const [snapshot, send] = useMachine(matchMachine, {
    rules,
    ask: askWorker,
    opening,
    paceMs: prefersStillness() ? 0 : MOVE_MS,
  });
  return { ...snapshot.context, phase: phaseOf(snapshot), send };
}
