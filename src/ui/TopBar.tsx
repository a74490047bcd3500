import { ArrowLeft } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './Icon';
import { HOME_PATH } from './paths';
import { ThemeToggle } from './ThemeToggle';

export function TopBar({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <header class="top-bar">
      <a class="tool compact" href={HOME_PATH} aria-label="All games" title="All games">
        <Icon shape={ArrowLeft} />
      </a>
      <h1>{title}</h1>
      {children}
      <ThemeToggle />
    </header>
  );
}
