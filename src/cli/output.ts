let isShowing = false;

/** A line on standard error, only for a person at a terminal, that the next output replaces. */
export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r${total > 1 ? `Working on ${done + 1} of ${total}` : 'Working'}…`);
  isShowing = true;
}

export function clearProgress(): void {
  if (isShowing) process.stderr.write('\r\u001b[K');
  isShowing = false;
}

/** Resolves once the line is written, so that a slow or closed reader is noticed between records. */
export function printLine(text: string): Promise<void> {
  clearProgress();
  return new Promise((resolve) => process.stdout.write(`${text}\n`, () => resolve()));
}
