// WebKitGTK's MiniBrowser on a virtual screen, by classic WebDriver.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './process';

export async function launchWebKit(processes) {
  const display = await processes.start('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1200x24'], {
    ready: /^(\d+)\n/m,
  });
  // The toolbar's padding would keep the window wider than a phone.
  mkdirSync(join(processes.home, 'gtk-3.0'));
  writeFileSync(
    join(processes.home, 'gtk-3.0', 'gtk.css'),
    '* { padding: 0; margin: 0; min-width: 0; border-width: 0 }',
  );
  const port = await freePort();
  await processes.start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: { DISPLAY: `:${display}`, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' },
  });
  const call = async (path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
      signal: AbortSignal.timeout(45_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 300 && !(await call('status').catch(() => false)); tries++) await sleep(100);
  const { sessionId } = await call('session', { capabilities: {} });
  const command = (path, body) => call(`session/${sessionId}/${path}`, body);
  const evaluate = (expression) => command('execute/sync', { script: `return ${expression}`, args: [] });
  return {
    evaluate,
    navigate: (url) => command('url', { url }),
    perform: (actions) => command('actions', { actions }),
    screenshot: () => command('screenshot'),
    async resize(width, height) {
      const [frame, [innerWidth, innerHeight]] = [
        await command('window/rect'),
        await evaluate('[innerWidth, innerHeight]'),
      ];
      await command('window/rect', {
        width: width + frame.width - innerWidth,
        height: height + frame.height - innerHeight,
      });
    },
  };
}
