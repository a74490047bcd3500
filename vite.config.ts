import preact from '@preact/preset-vite';
import type { Plugin } from 'vite';
import { type ViteUserConfig, defineConfig } from 'vitest/config';

// boardgame.io's client imports its Svelte debug panel even when it is switched off, and that is most of its weight.
const withoutDebugPanel: Plugin = {
  name: 'without-debug-panel',
  load: (id) => (/boardgame\.io[\\/]dist[\\/]esm[\\/]Debug-\w+\.js$/.test(id) ? 'export const D = null;' : null),
};

const page: ViteUserConfig = {
  base: './',
  publicDir: false,
  plugins: [preact(), withoutDebugPanel],
  worker: { format: 'es' },
  build: { outDir: 'dist/web', assetsInlineLimit: 0 },
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    // Node cannot import boardgame.io's sub-packages as ES modules.
    server: { deps: { inline: ['boardgame.io'] } },
  },
};

// For the same reason, programs for Node are bundled whole.
const program = (input: Record<string, string>, outDir: string, external: string[] = []): ViteUserConfig => ({
  publicDir: false,
  // In development, boardgame.io logs to stdout and checks every state.
  define: { 'process.env.NODE_ENV': '"production"' },
  ssr: { noExternal: true, external: ['libsql', ...external] },
  build: {
    target: 'node20',
    outDir,
    emptyOutDir: false,
    // node-persist is boardgame.io's optional storage, which is never loaded.
    rolldownOptions: {
      input,
      external: ['node-persist'],
      checks: { eval: false },
      output: { chunkFileNames: '[name].js' },
    },
  },
});

export default defineConfig(({ isSsrBuild, mode }) => {
  if (mode === 'bench')
    return program({ main: 'test/bench/main.ts', stock: 'test/bench/stock-server.ts' }, '.cache/bench', [
      '@playwright/test',
    ]);
  return isSsrBuild ? program({ cli: 'src/cli/main.ts' }, 'dist') : page;
});
