import type { VNode } from 'preact';
import { moveName } from '../../../../games/notation';
import { useMemo } from 'preact/hooks';
import { moversOf } from '../../../../games/record';
import { makeLink } from '../../../formats/link';
import { EDITOR_PATH } from '../../../ui/paths';
import { share } from '../share';
import type { View } from '../view';

const MOST_LISTED = 200;

const FLAGS = {
  blunder: 'threw away a result',
  slip: 'not the best',
  unproven: 'not proven',
  sound: 'result kept',
  best: '',
};

export function MovesTab({
  view: { rules, sitting, table, insight, send },
  onDone,
}: {
  view: View;
  onDone(): void;
}): VNode {
  const { line, cursor } = sitting;
  const movers = useMemo(() => moversOf({ ...sitting.start, moves: line }), [line]);
  const first = Math.max(0, Math.min(cursor - MOST_LISTED / 2, line.length - MOST_LISTED));
  return (
    <>
      {line.length === 0 && <p class="note">No move has been made yet.</p>}
      <ol class="moves">
        {line.slice(first, first + MOST_LISTED).map((move, offset) => {
          const index = first + offset;
          const review = insight.reviews[index];
          return (
            <li key={index} class={index >= cursor ? 'undone' : ''}>
              <button
                aria-current={index === cursor - 1}
                onClick={() => {
                  // A mistake is shown from just before it, with the better move on the board.
                  send({ type: 'SEEK', cursor: review?.better ? index : index + 1 });
                  onDone();
                }}
              >
                <span class="number">{index + 1}</span>
                <span class={`name ${rules.players === 2 ? movers[index] : ''}`}>
                  {rules.players === 2 && <span class="mover">{movers[index]} </span>}
                  {moveName(rules, move)}
                </span>
                {review && (
                  <span class={`flag ${review.verdict}`}>
                    {FLAGS[review.verdict]}
                    {review.better && `; try ${moveName(rules, review.better)}`}
                  </span>
                )}
              </button>
            </li>
          );
        })}
      </ol>
      <button
        class="button"
        onClick={() => {
          onDone();
          void share(table.record);
        }}
      >
        Copy a link to this position
      </button>
      <button
        class="button"
        onClick={() => void makeLink(table.record).then((payload) => (location.hash = `${EDITOR_PATH}/${payload}`))}
      >
        Edit or export this board
      </button>
    </>
  );
}
