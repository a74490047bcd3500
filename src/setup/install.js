// Installs the dependencies when they are missing or stale. Plain JavaScript, since it runs before any tool exists.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);

/** @type {(file: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (file) => JSON.parse(readFileSync(new URL(file, root), 'utf8')).packages;

/** @type {() => boolean} */
const isInstalled = () => {
  const inventory = 'node_modules/.package-lock.json';
  if (!existsSync(new URL(inventory, root))) return false;
  const installed = packagesIn(inventory);
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path]?.version === version && existsSync(new URL(path, root))),
  );
};

if (!isInstalled()) {
  console.error('Installing dependencies…');
  // The shell finds npm.cmd on Windows; --include=dev keeps the build tools under NODE_ENV=production.
  // No dependency needs a script, and our own `prepare` would build a second time.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
