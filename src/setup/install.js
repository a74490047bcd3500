// Installs the dependencies when they are missing or stale. Plain JavaScript, since it runs before any tool exists.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @typedef {{ version?: string, optional?: boolean, dev?: boolean, os?: string[], cpu?: string[], libc?: string[] }} Locked */

const root = new URL('../../', import.meta.url);

/** @type {(file: string) => Record<string, Locked>} */
const packagesIn = (file) => JSON.parse(readFileSync(new URL(file, root), 'utf8')).packages;

const report = /** @type {{ header: { glibcVersionRuntime?: string } } | undefined} */ (
  process.platform === 'linux' ? process.report.getReport() : undefined
);
const libcHere = report?.header.glibcVersionRuntime ? 'glibc' : 'musl';

/**
 * The tools' native bindings count as optional, so npm skips them in silence under a Node.js that they do not support.
 * libsql's are not needed, since the host has another SQLite.
 * @type {(locked: Locked) => boolean}
 */
const isNeeded = ({ optional, dev, os, cpu, libc }) =>
  !optional ||
  Boolean(dev && os?.includes(process.platform) && cpu?.includes(process.arch) && (!libc || libc.includes(libcHere)));

/** @type {() => string[]} */
const missingPackages = () => {
  const inventory = 'node_modules/.package-lock.json';
  const installed = existsSync(new URL(inventory, root)) ? packagesIn(inventory) : {};
  return Object.entries(packagesIn('package-lock.json'))
    .filter(([path, locked]) => path !== '' && isNeeded(locked))
    .filter(([path, { version }]) => installed[path]?.version !== version || !existsSync(new URL(path, root)))
    .map(([path]) => path.replace(/^.*node_modules\//, ''));
};

if (missingPackages().length > 0) {
  console.error('Installing dependencies…');
  // The shell finds npm.cmd on Windows; --include keeps the build tools whatever npm is set to omit.
  // No dependency needs a script, and our own `prepare` would build a second time.
  const { status } = spawnSync('npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
  const left = missingPackages();
  if (left.length > 0)
    console.error(`npm left out ${left.join(', ')}. If the next step fails, check the connection and try again.`);
}
