import { useLayoutEffect, useState } from 'preact/hooks';
import {
  type Actor,
  type AnyStateMachine,
  type EventFromLogic,
  type InputFrom,
  type SnapshotFrom,
  createActor,
} from 'xstate';

/** Runs a machine for as long as the component lives. `input` is read once. */
export function useMachine<M extends AnyStateMachine>(
  machine: M,
  input: InputFrom<M>,
): [SnapshotFrom<M>, (event: EventFromLogic<M>) => void, Actor<M>] {
  const [{ actor, send }] = useState(() => {
    const created = createActor(machine, { input } as never);
    return { actor: created, send: (event: EventFromLogic<M>): void => created.send(event) };
  });
  const [, setSnapshot] = useState(actor.getSnapshot());
  useLayoutEffect(() => {
    actor.subscribe((snapshot) => setSnapshot(snapshot));
    actor.start();
    return () => void actor.stop();
  }, [actor]);
  return [actor.getSnapshot(), send, actor];
}
