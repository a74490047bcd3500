import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Words } from './words';

/** What only a screen reader gets: the position to browse through, and what the keyboard is on. */
export function Reading({ words, spoken }: { words: Words | null; spoken: string }): VNode {
  const position = useMemo(
    () =>
      words && (
        <section class="unseen" aria-label="The position">
          <p>{words.summary} Places are in percent, from the top left.</p>
          <ul>
            {words.lines().map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        </section>
      ),
    [words],
  );
  return (
    <>
      {position}
      <p class="unseen" aria-live="polite">
        {spoken}
      </p>
    </>
  );
}
