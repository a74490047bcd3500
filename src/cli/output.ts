/** Resolves once the line is written, so that a slow or closed reader is noticed between records. */
export const printLine = (text: string): Promise<void> =>
  new Promise((resolve) => process.stdout.write(`${text}\n`, () => resolve()));
