import type { IconNode } from 'lucide';
import type { ComponentChildren } from 'preact';
import type { Move } from '../../../games/rules';
import type { GameController, GameState } from '../../controller/controller';
import type { Message } from './CalloutLine';
import type { Names } from './phrases';
import type { Insight } from './use-insight';

/** A tab of the panel. One with an icon also has a button in the top bar while the panel is a sheet. */
export interface Tab {
  label: string;
  icon?: IconNode;
  content: ComponentChildren;
}

/** What a challenge, a lesson or a network match puts around the play screen. It changes nothing of the game. */
export interface Frame {
  title?: string;
  /** Where the back arrow leads. */
  home?: string;
  className?: string;
  /** The panel stays a sheet on a wide screen too. */
  hidesPanel?: boolean;
  tabs?: Tab[];
  /** The label of the tab that is open at first. */
  firstTab?: string;
  /** Stands before the board. */
  lead?: ComponentChildren;
  /** A first move that is shown for free. */
  teaches?: Move;
  par?: number;
  showsTheory?: boolean;

  // Each of these stands in for the screen's own.
  /** The game's goal, under the board. */
  brief?: string;
  heading?(view: View): [headline: string, detail: string];
  /** A puzzle's figure, to the right of the heading. */
  figure?: ComponentChildren;
  /** What is said under the board while nothing is urgent. */
  remark?(view: View): Message | null;
  ending?(view: View): Message;
  toolbar?(view: View): ComponentChildren;
}

/** What every part of the play screen is given. */
export interface View extends GameState, Pick<GameController, 'send'> {
  frame: Frame;
  names: Names;
  insight: Insight;
}
