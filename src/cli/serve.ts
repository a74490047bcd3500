import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import envPaths from 'env-paths';
import { renderUnicodeCompact } from 'uqr';
import { InputError } from '../../games/errors';
import { NETWORK_LIMITS } from '../network/protocol';
import { outliveFaults } from '../server/faults';
import { aWholeNumber } from './flags';
import { ThreadPool } from './threads';

const variableOf = (name: string): string => `TRIARENA_${name.toUpperCase()}`;

const setting = (name: string, value: string, description: string): Option =>
  new Option(`--${name} <${value}>`, description).env(variableOf(name));

/** Without `--`, which PowerShell can drop, npm keeps a flag for itself. An arena meant to be private must not open then. */
function refuseSwallowedFlags(): void {
  if (!process.env.npm_lifecycle_event?.startsWith('start')) return;
  const name = ['host', 'port', 'data', 'wait'].find(
    (flag) => process.env[`npm_config_${flag}`] && !process.env[variableOf(flag)],
  );
  if (!name) return;
  const shortcut = name === 'host' ? ', or run "npm run start:private"' : '';
  throw new InputError(`npm kept --${name} for itself: set the variable ${variableOf(name)} instead${shortcut}`);
}

export function addServe(program: Command): void {
  program.hook('preSubcommand', (_, command) => void (command.name() === 'serve' && refuseSwallowedFlags()));
  program
    .command('serve')
    .description('serve the arena, host matches, and print the addresses (the default command)')
    .addOption(setting('port', 'N', 'the port; 0 picks a free one').argParser(aWholeNumber(0, 65_535)).default(8000))
    .addOption(setting('host', 'H', 'the address to listen on; 127.0.0.1 keeps the arena private').default('0.0.0.0'))
    .addOption(
      setting('data', 'DIR', 'the folder for stored matches').default(
        envPaths('triangulation-arena', { suffix: '' }).data,
      ),
    )
    .addOption(
      setting('wait', 'SECONDS', 'how long a player waits for one who has left, before they may claim the win')
        .argParser(aWholeNumber(1, 86_400))
        .default(NETWORK_LIMITS.waitSeconds),
    )
    .action(async ({ port, host, data, wait }: { port: number; host: string; data: string; wait: number }) => {
      // Loaded only here, since the server takes longer to load than most other commands take to run.
      const { serve } = await import('../server/serve');
      const pool = new ThreadPool(1);
      const arena = await serve({
        port,
        host,
        dataFolder: data,
        waitMs: 1000 * wait,
        think: (name, args) => pool.threadAt(0).run(name, args),
        pageFolder: fileURLToPath(new URL('web', import.meta.url)),
      });
      outliveFaults();
      const [likeliest, ...others] = arena.addresses;
      console.log(`Triangulation Arena is running at ${arena.url}`);
      if (likeliest) console.log(`On your network: ${likeliest}\n${renderUnicodeCompact(likeliest, { border: 2 })}`);
      if (others.length > 0) console.log(`If that does not open, try ${others.join(' or ')}`);
      if (arena.fallbackCause)
        console.error(
          `triarena: matches are stored by SQLite for WebAssembly, since libsql did not load (${arena.fallbackCause})`,
        );
      if (arena.trouble) console.error(`triarena: network matches are off: ${arena.trouble}`);
      console.error('Press Ctrl+C to stop.');
      for (const signal of ['SIGINT', 'SIGTERM'])
        process.once(signal, () => void arena.close().then(() => process.exit(0)));
    });
}
