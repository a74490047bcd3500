import type { GameRecord } from '../../../games/record';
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

export async function shareRecord(record: GameRecord): Promise<void> {
  const [base, payload] = await Promise.all([shareableBase(), makeLink(record)]);
  await copyLink(
    new URL(sharedPath(payload), base).href,
    'A link to this game is copied. It holds the board and every move.',
  );
}

export const share = (game: Game, moves = game.cursor): Promise<void> => shareRecord(recordOf(game, moves));
