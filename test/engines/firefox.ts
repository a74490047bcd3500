// Headless Firefox by WebDriver BiDi, which it speaks itself; Debian has no geckodriver.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';

// The tests use addresses only, so with no look-ups Firefox cannot call its own services.
const PREFERENCES = { 'network.dns.disabled': true, 'network.proxy.type': 0, 'network.trr.mode': 5 };

export async function launchFirefox(processes) {
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(processes.home, 'user.js'), lines.join(''));
  const address = await processes.start(
    process.env.FIREFOX_PATH ?? 'firefox-esr',
    ['--headless', '--no-remote', '--profile', processes.home, '--remote-debugging-port', '0', 'about:blank'],
    { ready: /BiDi listening on (ws:\S+)\s/ },
  );
  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  const waiting = new Map();
  // The socket breaks when the browser is ended.
  socket
    .on('error', () => {})
    .on('message', (text) => {
      const answer = JSON.parse(text);
      waiting.get(answer.id)?.(answer);
    });
  const call = async (method, params) => {
    const id = waiting.size;
    socket.send(JSON.stringify({ id, method, params }));
    const { error, message, result } = await new Promise((resolve) => waiting.set(id, resolve));
    if (error) throw new Error(`${error}: ${message}`);
    return result;
  };
  await call('session.new', { capabilities: {} });
  const { context } = await call('browsingContext.create', { type: 'tab' });
  return {
    async evaluate(expression) {
      const { result, exceptionDetails } = await call('script.evaluate', {
        expression: `Promise.resolve(${expression}).then((value) => JSON.stringify(value ?? null))`,
        target: { context },
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return JSON.parse(result.value);
    },
    navigate: (url) => call('browsingContext.navigate', { context, url, wait: 'complete' }),
    perform: (actions) => call('input.performActions', { context, actions }),
    screenshot: async () => (await call('browsingContext.captureScreenshot', { context })).data,
    resize: (width, height) => call('browsingContext.setViewport', { context, viewport: { width, height } }),
  };
}
