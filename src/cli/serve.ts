import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import envPaths from 'env-paths';
import { renderUnicodeCompact } from 'uqr';
import { aWholeNumber } from './flags';

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the arena, host matches, and print the addresses (the default command)')
    .option('--port <N>', 'the port; 0 picks a free one', aWholeNumber(0, 65_535), 8000)
    .option('--host <H>', 'the address to listen on; 127.0.0.1 keeps the arena private', '0.0.0.0')
    .option('--data <DIR>', 'the folder for stored matches', envPaths('triangulation-arena', { suffix: '' }).data)
    .action(async ({ port, host, data }: { port: number; host: string; data: string }) => {
      // Loaded only here, since the server takes longer to load than most other commands take to run.
      const { serve } = await import('../server/serve');
      const arena = await serve({
        port,
        host,
        dataFolder: data,
        pageFolder: fileURLToPath(new URL('web', import.meta.url)),
      });
      const [likeliest, ...others] = arena.addresses;
      console.log(`Triangulation Arena is running at ${arena.url}`);
      if (likeliest) console.log(`On your network: ${likeliest}\n${renderUnicodeCompact(likeliest, { border: 2 })}`);
      if (others.length > 0) console.log(`If that does not open, try ${others.join(' or ')}`);
      if (arena.trouble) console.error(`triarena: network matches are off: ${arena.trouble}`);
      console.error('Press Ctrl+C to stop.');
      for (const signal of ['SIGINT', 'SIGTERM'])
        process.once(signal, () => void arena.close().then(() => process.exit(0)));
    });
}
