import type { VNode } from 'preact';
import { capitalised } from '../../games/words';
import { useTitle } from '../ui/hooks';
import { HOME_PATH } from '../ui/paths';

export function ErrorPage({ title, cause }: { title: string; cause: string }): VNode {
  useTitle(`${title} · Triangulation Arena`);
  return (
    <main class="trouble">
      <h1>{title}</h1>
      <p role="alert">{capitalised(cause)}.</p>
      <a class="button primary" href={HOME_PATH}>
        See all games
      </a>
    </main>
  );
}
