// A controller's notices in words.
import { capitalised, counted } from '../../../games/words';
import { awaitsSecondLeg } from '../../controller/local/succession';
import { offer } from './actions';
import type { Message } from './CalloutLine';
import type { View } from './view';

/** A failure or a question, which comes before anything else. */
export function urgentNotice(view: View): Message | null {
  const { notice } = view;
  const question = (text: string, yes: string): Message => ({
    text,
    tone: 'advice',
    actions: [offer(view, yes, 'ACCEPT', 'primary'), offer(view, 'No', 'DECLINE')],
  });
  switch (notice?.kind) {
    case 'failed':
      return {
        text: `That failed: ${notice.cause}.`,
        tone: 'warning',
        actions: [offer(view, 'Retry', 'RETRY'), offer(view, 'Back', 'DECLINE')],
      };
    case 'refused':
      return { text: `${capitalised(notice.cause)}.`, tone: 'warning' };
    case 'confirm-resignation':
      return question('Give up this game?', 'Yes, resign');
    case 'confirm-end-of-race':
      return question('End it for everyone?', 'Yes');
    case 'takeback-asked':
      return question(`${notice.rival} asks to take a move back.`, 'Allow');
    default:
      return null;
  }
}

export function quietNotice({ notice, game }: View): string | null {
  switch (notice?.kind) {
    case 'replaced':
      return 'A new board. Undo brings the last game back.';
    case 'restarted':
      return `Back at the start. Undo restores ${counted(notice.moves, 'move')}.`;
    case 'other-tab':
      return 'This game went on in another tab.';
    case 'takeback-awaited':
      return `You have asked ${notice.rival} for a takeback.`;
    case 'takeback-declined':
      return `${notice.rival} said no to the takeback.`;
    case 'rematch-offered':
      return `${notice.rival} is waiting for ${awaitsSecondLeg(game) ? 'the second leg' : 'a rematch'}.`;
    default:
      return null;
  }
}
