import { readText, writeText } from '../storage/local';
import { Store } from './store';

export type Theme = 'light' | 'dark';

export const theme = new Store<Theme>('light');

function show(chosen: Theme): void {
  document.documentElement.dataset.theme = chosen;
  theme.set(chosen);
}

/** The system's theme applies until the user picks one. */
export function followTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const update = (): void => {
    const stored = readText('theme');
    show(stored === 'light' || stored === 'dark' ? stored : system.matches ? 'dark' : 'light');
  };
  system.addEventListener('change', update);
  update();
}

export function toggleTheme(): void {
  show(theme.value === 'dark' ? 'light' : 'dark');
  writeText('theme', theme.value);
}
