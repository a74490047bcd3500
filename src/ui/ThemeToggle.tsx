import { Moon, Sun } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from './store';
import { theme, toggleTheme } from './theme';
import { Tool } from './Tool';

export function ThemeToggle(): VNode {
  const isDark = useStore(theme) === 'dark';
  return (
    <Tool
      compact
      class="theme-toggle"
      icon={isDark ? Sun : Moon}
      label={isDark ? 'Light theme' : 'Dark theme'}
      onPress={toggleTheme}
    />
  );
}
