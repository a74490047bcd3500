// The oldest browsers that the page supports, and what is added to them. test/src/compatibility.test.ts holds both.

export const OLDEST = { safari: 15, safari_ios: 15, chrome: 100, firefox: 115 };

export const BUILD_TARGETS = Object.entries(OLDEST).map(([name, version]) => name.replace('safari_', '') + version);

const SHARED_METHODS = ['at', 'findLast', 'findLastIndex', 'toReversed', 'toSorted', 'with'];

/** Each file of src/app/polyfills, and what it provides. It is fetched only by a browser that lacks one of these. */
export const POLYFILLS = {
  language: [
    ...[...SHARED_METHODS, 'toSpliced'].map((method) => `Array.prototype.${method}`),
    ...SHARED_METHODS.map((method) => `Int8Array.prototype.${method}`),
    'String.prototype.at',
    'Object.hasOwn',
    'structuredClone',
  ],
  dialog: ['HTMLDialogElement'],
};
