// MDN's compatibility data, asked about the oldest supported browsers.
import { createRequire } from 'node:module';
import { OLDEST } from '../../../src/setup/browsers';

// As JSON it loads in a moment; the test runner would take seconds to turn its 20 MB into a module.
export const mdn = createRequire(import.meta.url)('@mdn/browser-compat-data');

const versionOf = (text) => (text ? Number.parseFloat(String(text).replace('≤', '')) : NaN);

/** The browsers that lack a feature. Support under a prefix counts only if that prefix is given. */
export function lacking(feature, prefixes = []) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = ([browser, oldest]) =>
    [support[browser] ?? []]
      .flat()
      .filter(
        ({ flags, alternative_name, prefix }) => !flags && !alternative_name && (!prefix || prefixes.includes(prefix)),
      )
      .some(
        ({ version_added, version_removed }) =>
          versionOf(version_added) <= oldest && !(versionOf(version_removed) <= oldest),
      );
  return Object.entries(OLDEST)
    .filter((entry) => !has(entry))
    .map(([browser]) => browser);
}

export const isTooNew = (feature, prefixes) => lacking(feature, prefixes).length > 0;

export const childrenOf = (feature) => Object.entries(feature ?? {}).filter(([name]) => name !== '__compat');
