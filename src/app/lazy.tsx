import type { ComponentType, VNode } from 'preact';
import { type Task, useJob } from '../ui/job';
import { ErrorPage } from '../screens/ErrorPage';

type Screen = ComponentType<{ parts: string[] }>;

/** A screen whose code is fetched when it is first shown. `parts` are the pieces of its address. */
export function lazyScreen(load: () => Promise<{ default: Screen }>): Screen {
  const task: Task<{ default: Screen }> = (_, report) => load().then(report);
  return function Lazy({ parts }): VNode | null {
    const { result, error } = useJob(task);
    if (error) return <ErrorPage title="This part did not load" cause="check the connection, and reload the page" />;
    return result ? <result.default parts={parts} /> : null;
  };
}
