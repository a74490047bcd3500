import { ArrowLeft } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './Icon';
import { HOME_PATH, matchPath } from './paths';
import { ThemeToggle } from './ThemeToggle';

export function TopBar({
  title,
  home = HOME_PATH,
  children,
}: {
  title: string;
  home?: string;
  children?: ComponentChildren;
}): VNode {
  const label =
    home === HOME_PATH ? 'All games' : home.startsWith(matchPath('')) ? 'Back to the match' : 'Back to the list';
  return (
    <header class="top-bar">
      <a class="tool compact" href={home} aria-label={label} title={label}>
        <Icon shape={ArrowLeft} />
      </a>
      <h1>{title}</h1>
      {children}
      <ThemeToggle />
    </header>
  );
}
