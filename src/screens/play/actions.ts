import type { PlainCommand } from '../../controller/controller';
import type { Action } from './CalloutLine';
import type { View } from './view';

/** A button for a command, if it can be given now. */
export const offer = ({ can, send }: View, label: string, type: PlainCommand, style?: Action[2]): Action | null =>
  can[type] ? [label, () => send({ type }), style] : null;
