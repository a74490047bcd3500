import { spawnSync } from 'node:child_process';

/** Runs the built command. */
export function triarena(words, input = '') {
  const args = typeof words === 'string' ? words.split(' ') : words;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...args], {
    input,
    encoding: 'utf8',
    timeout: 60_000,
    maxBuffer: 2 ** 28,
  });
  return {
    status,
    stdout,
    stderr,
    json: () =>
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}
