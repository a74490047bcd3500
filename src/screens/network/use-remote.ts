import { useMemo, useRef } from 'preact/hooks';
import { type GameRecord, replay } from '../../../games/record';
import type { Move } from '../../../games/rules';
import { type RemoteInput, remoteMachine } from '../../network/connection';
import { sittingOn } from '../../history/sitting';
import { useMachine } from '../../ui/use-machine';
import type { Shared } from '../../network/link';
import type { Occupant } from '../../network/protocol';
import type { View } from '../play/view';

export interface Remote<G> {
  link: 'cutOff' | 'turnedAway' | 'live' | 'sending';
  shared: Shared<G> | null;
  occupants: Occupant[];
  refusal: string | null;
  setbacks: number;
  send(name: string, ...args: unknown[]): void;
}

export function useRemote<G>(
  input: Omit<RemoteInput, 'progressOf'>,
  progressOf: (shared: Shared<G>) => number,
): Remote<G> {
  const [{ value, context }, send] = useMachine(remoteMachine, { ...input, progressOf } as RemoteInput);
  return {
    ...context,
    shared: context.shared as Shared<G> | null,
    link: value,
    send: (name, ...args) => send({ type: 'SEND', name, args }),
  };
}

/** The play screen's view of a record that the host holds. It has no hints and no analysis. `version` must change with the record. */
export function useRemoteView(
  record: GameRecord,
  version: string,
  onMove: (move: Move) => void,
): Omit<View, 'phase' | 'names'> {
  const latest = useRef(onMove);
  latest.current = onMove;
  const start = useMemo(() => ({ ...record, moves: [] }), []);
  return useMemo(() => {
    const { rules, position } = replay(record);
    return {
      rules,
      table: { record, position },
      sitting: { ...sittingOn(record, { red: 'human', blue: 'human' }, null), start },
      hint: null,
      trouble: null,
      insight: { isAnalysing: false, reviews: [], isReviewing: false, trouble: null },
      showsAnalysis: false,
      showsMoveList: false,
      setShowsAnalysis: () => {},
      send: (event) => event.type === 'MOVE' && latest.current(event.move),
    };
  }, [version, start]);
}
