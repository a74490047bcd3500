// The choice of a game for two, and of a new board for it.
import type { VNode } from 'preact';
import type { DealOptions } from '../../../ai/deal/options';
import type { GameRecord } from '../../../games/record';
import { GAMES, rulesOf } from '../../../games/registry';
import type { Player, Rules } from '../../../games/rules';
import { defaultDeal, freshSeed } from '../../controller/deals';
import { Menu } from '../../ui/Menu';
import { askWorker } from '../../worker/ask';
import { BoardChoices } from '../play/tabs/BoardChoices';

export interface GameChoice {
  rules: Rules;
  deal: DealOptions;
}

const DUELS = GAMES.filter(({ players }) => players === 2);

export const usualChoice = (rules = DUELS[0]): GameChoice => ({ rules, deal: defaultDeal(rules) });

/** A vetted board is no proven loss for `side`. */
export const dealChoice = ({ rules, deal }: GameChoice, side: Player = 'red'): Promise<GameRecord> =>
  askWorker(
    new AbortController().signal,
    'deal',
    rules.id,
    deal.vetted ? { ...deal, vetted: side } : deal,
    freshSeed(),
  );

export const GameChoices = ({
  choice,
  onChange,
}: {
  choice: GameChoice;
  onChange(choice: GameChoice): void;
}): VNode => (
  <>
    <Menu label="Game" options={DUELS} value={choice.rules.id} onChange={(id) => onChange(usualChoice(rulesOf(id)))} />
    <BoardChoices {...choice} setDeal={(deal) => onChange({ ...choice, deal })} />
  </>
);
