// Build steps for the oldest browsers: polyfills that load before any other code, and CSS that Vite does not lower.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin as CssPlugin } from 'postcss';
import { type Plugin, type Rolldown, build } from 'vite';
import { BUILD_TARGETS, POLYFILLS } from './browsers.ts';

type Polyfill = keyof typeof POLYFILLS;

interface Script {
  name: string;
  source: string;
}

const hashed = (stem: string, source: string): Script => ({
  name: `${stem}-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.js`,
  source,
});

/** A classic script, which the page and the worker can both wait for. */
async function bundle(polyfill: Polyfill): Promise<Script & { licences: string }> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: BUILD_TARGETS,
      license: { fileName: 'licenses.md' },
      rolldownOptions: { input: `src/app/polyfills/${polyfill}.ts`, output: { format: 'iife' } },
    },
  })) as Rolldown.RolldownOutput;
  const licences = output.flatMap((file) => (file.type === 'asset' ? [String(file.source)] : [])).join('');
  return { ...hashed(`polyfill-${polyfill}`, output[0].code), licences };
}

const lacks = (polyfill: Polyfill): string => POLYFILLS[polyfill].map((path) => `!self.${path}`).join('||');

export function oldBrowsers(): Plugin {
  let boot: Script;
  let bundles: Awaited<ReturnType<typeof bundle>>[];
  return {
    name: 'old-browsers',
    apply: 'build',
    async config() {
      const names = Object.keys(POLYFILLS) as Polyfill[];
      bundles = await Promise.all(names.map(bundle));
      // Only a script that is written into the document is sure to run before its modules.
      const loaders = names.map(
        (name, k) => `if(${lacks(name)})document.write('<script src="./assets/${bundles[k].name}"></script>');`,
      );
      boot = hashed('boot', readFileSync('src/app/boot.js', 'utf8').replace(/^\s*\/\/.*\n/gm, '') + loaders.join(''));
      const banner = `if(${lacks('language')})importScripts('./${bundles[names.indexOf('language')].name}');`;
      // Class fields become plain assignments; defining them through a helper would slow the solvers' objects.
      const transform = { assumptions: { setPublicClassFields: true } };
      return {
        build: { target: BUILD_TARGETS, rolldownOptions: { transform } },
        css: { postcss: { plugins: [cssFallbacks] } },
        // Only a classic worker has importScripts.
        worker: { format: 'iife', rolldownOptions: { transform, output: { banner } } },
      };
    },
    transformIndexHtml: () => [{ tag: 'script', attrs: { src: `./assets/${boot.name}` }, injectTo: 'body' }],
    generateBundle() {
      for (const { name, source } of [boot, ...bundles])
        this.emitFile({ type: 'asset', fileName: `assets/${name}`, source });
      const source = bundles.map(({ licences }) => licences).join('\n');
      this.emitFile({ type: 'asset', fileName: 'polyfill-licenses.md', source });
    },
  };
}

const NEW_VIEWPORT_UNIT = /(?<=\d)[dsl]v([hw])\b/g;

/** Puts an older form that means the same before, or in place of, each newer one. */
const cssFallbacks: CssPlugin = {
  postcssPlugin: 'css-fallbacks',
  OnceExit(root, { AtRule }) {
    root.walkDecls((declaration) => {
      const value = declaration.value.replace(NEW_VIEWPORT_UNIT, 'v$1');
      if (value !== declaration.value) declaration.cloneBefore({ value });
    });
    root.walkDecls('align-content', (declaration) => {
      declaration.value = declaration.value.replace(/^(start|end)$/, 'flex-$1');
    });
    root.walkDecls('overflow-wrap', (declaration) => {
      if (declaration.value === 'anywhere') declaration.assign({ prop: 'word-break', value: 'break-word' });
    });
    root.walkRules(/:focus-visible/, (rule) => {
      const fallback = rule.clone({ selector: rule.selector.replaceAll(':focus-visible', ':focus') });
      rule.before(
        new AtRule({ name: 'supports', params: 'not selector(:focus-visible)', source: rule.source }).append(fallback),
      );
    });
  },
};
