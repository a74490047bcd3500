// What is said and offered when a game is over.
import { greenIn } from '../../../games/progress';
import { counted } from '../../../games/words';
import { levelKeyOf, nextDeal } from '../../controller/deals';
import { bests } from '../../storage/bests';
import { offer } from './actions';
import type { Action, Message } from './CalloutLine';
import { quietNotice } from './notices';
import { bestInWords } from './phrases';
import { share } from './share';
import type { View } from './view';

function appraisal({ game, position, insight }: View): string {
  const { fewest: par, maxGreen } = insight.atStart ?? {};
  const missed = maxGreen === undefined ? 0 : maxGreen - greenIn(position);
  if (missed > 0) return `${counted(missed, 'more edge')} could be green.`;
  if (game.ending?.assisted) return 'Solved with help.';
  if (par !== undefined)
    return game.cursor === par ? 'A perfect solve.' : `${counted(game.cursor - par, 'move')} over par.`;
  const level = levelKeyOf(game.game, game.deal);
  const best = level && bests.read(level);
  return best ? bestInWords(best) : '';
}

export function endingOf(view: View): Message {
  const { rules, game, position, can, send } = view;
  const lookBack: Message['actions'] = [offer(view, 'Review', 'REVIEW'), ['Share', () => void share(game)]];
  if (rules.players === 2) {
    const rematch =
      offer(view, 'Rematch', 'REMATCH', 'primary') ?? offer(view, 'Watch rematch', 'WATCH_REMATCH', 'primary');
    return { text: quietNotice(view), actions: [rematch, ...lookBack] };
  }
  if (position.result?.verdict !== 'solved')
    return { actions: [offer(view, 'Try again', 'RESTART', 'primary'), ...lookBack] };
  const deal = nextDeal(rules, game);
  const label = deal.level === game.deal?.level ? 'New board' : 'Next level';
  const next: Action = [label, () => send({ type: 'NEW', deal }), 'primary'];
  return { text: appraisal(view), tone: 'quiet', actions: [can.NEW && next, ...lookBack] };
}
