import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { serve } from '../server/serve';
import { aWholeNumber } from './flags';

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the arena and print its address (the default command)')
    .option('--port <N>', 'the port; 0 picks a free one', aWholeNumber(0, 65_535), 8000)
    .option('--host <H>', 'the address to listen on; 0.0.0.0 opens it to your network', '127.0.0.1')
    .option('--data <DIR>', 'the folder for stored matches; games played in the browser are kept in the browser')
    .action(async ({ port, host }: { port: number; host: string }) => {
      const addresses = await serve({ port, host, pageFolder: fileURLToPath(new URL('web', import.meta.url)) });
      console.log(['Triangulation Arena is running at', ...addresses.map((address) => `  ${address}`)].join('\n'));
      console.error('Press Ctrl+C to stop.');
    });
}
