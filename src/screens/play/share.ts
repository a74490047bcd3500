import type { GameRecord } from '../../../games/record';
import { makeLink } from '../../formats/link';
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

export async function share(record: GameRecord): Promise<void> {
  await copyLink(
    new URL(sharedPath(await makeLink(record)), location.href).href,
    'A link to this game is copied. It holds the board and every move.',
  );
}
