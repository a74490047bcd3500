import { spawn } from 'node:child_process';

/** Runs the built arena on a free loopback port. */
export function startServer(args = ['serve', '--host', '127.0.0.1', '--port', '0']) {
  const child = spawn(process.execPath, ['dist/cli.js', ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  return new Promise<{ url: string; stop: () => void }>((resolve, reject) => {
    let [output, errors] = ['', ''];
    child.stderr.on('data', (chunk) => (errors += chunk));
    child.stdout.on('data', (chunk) => {
      const url = /http:\/\/\S+\//.exec((output += chunk))?.[0];
      if (url) resolve({ url, stop: () => void child.kill() });
    });
    child.on('exit', () => reject(new Error(`the server ended: ${errors}`)));
  });
}
