import type { ComponentType, VNode } from 'preact';
import { type Task, useJob } from '../ui/job';
import { Trouble } from '../screens/Trouble';

type Screen = ComponentType<{ parts: string[] }>;

/** A screen whose code is fetched when it is first shown. `parts` are the pieces of its address. */
export function lazyScreen(load: () => Promise<{ default: Screen }>): Screen {
  const task: Task<{ default: Screen }> = (_, report) => load().then(report);
  return function Lazy({ parts }): VNode | null {
    const { result, trouble } = useJob(task);
    if (trouble) return <Trouble title="This part did not load" cause="check the connection, and reload the page" />;
    return result ? <result.default parts={parts} /> : null;
  };
}
