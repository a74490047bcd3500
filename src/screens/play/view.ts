import type { Analysis } from '../../../ai/analysis';
import type { Move, Player, Rules } from '../../../games/rules';
import type { MatchEvent } from '../../controller/match';
import type { Sitting } from '../../history/sitting';
import type { Table } from '../../controller/table';
import type { Message } from './CalloutLine';
import type { Insight } from './use-insight';

export type Names = Record<Player, string>;

/** A set task, such as a challenge. It fixes the board and the seats, and has its own ending. */
export interface Quest {
  title: string;
  /** Where the back arrow leads. */
  home: string;
  /** Stands under the board in place of the game's goal. */
  brief?: string;
  /** A first move that is shown for free. */
  teaches?: Move;
  par?: number;
  /** Called once for each finished attempt. */
  onEnd(view: View): void;
  ending(view: View): Message;
}

/** What every part of the play screen is given. */
export interface View {
  rules: Rules;
  sitting: Sitting;
  table: Pick<Table, 'record' | 'position'>;
  /** What each side is called: "You", "The AI", a colour or a name. */
  names: Names;
  /** Network players who are not connected. */
  absent?: readonly Player[];
  phase: 'dealing' | 'stalled' | 'waiting' | 'advising' | 'thinking' | 'sending' | 'animating' | 'over' | 'reviewing';
  quest?: Quest;
  hint: Analysis | null;
  trouble: string | null;
  insight: Insight;
  showsAnalysis: boolean;
  /** Whether moves are listed by their points' numbers, which the board must then show. */
  showsMoveList: boolean;
  setShowsAnalysis(isOn: boolean): void;
  send(event: MatchEvent): void;
}

export const takesMoves = ({ phase, table }: View): boolean =>
  (phase === 'waiting' || phase === 'advising' || phase === 'reviewing') && !table.position.result;

/** The name under which a level's personal best is kept, or null for a board that is no numbered level. */
export const levelKeyOf = (game: string, deal: Sitting['deal']): string | null =>
  deal?.level && deal.points === undefined ? [game, deal.family, deal.level].filter(Boolean).join('.') : null;
