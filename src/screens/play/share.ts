import type { GameRecord } from '../../../games/record';
import type { Player } from '../../../games/rules';
import { makeLink } from '../../formats/link';
import { type Game, recordOf } from '../../history/game';
import { shareableBase } from '../../network/address';
import { showConfirmation } from '../../ui/notices';
import { sharedPath } from '../../ui/paths';

/** The clipboard API is missing on plain http, where the older command still works. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const field = Object.assign(document.createElement('textarea'), { value: text, className: 'unseen' });
    const focused = document.activeElement as HTMLElement | null;
    (document.querySelector('dialog[open]') ?? document.body).append(field);
    field.select();
    const isCopied = document.execCommand('copy');
    field.remove();
    focused?.focus();
    return isCopied;
  }
}

export async function copyLink(link: string, confirmation: string): Promise<void> {
  if (await copy(link)) showConfirmation(confirmation);
  else prompt('Copy this link:', link);
}

export async function shareRecord(record: GameRecord, resigned?: Player): Promise<void> {
  const [base, payload] = await Promise.all([shareableBase(), makeLink(record, resigned)]);
  await copyLink(
    new URL(sharedPath(payload), base).href,
    'A link to this game is copied. It holds the board and every move.',
  );
}

export function share(game: Game, moves = game.cursor): Promise<void> {
  const ending = moves === game.line.length ? game.ending : null;
  const resigned = ending?.cause !== 'resignation' ? undefined : ending.verdict === 'red' ? 'blue' : 'red';
  return shareRecord(recordOf(game, moves), resigned);
}
