import type { IconNode } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from './Icon';

interface Props {
  icon: IconNode;
  label: string;
  onPress(): void;
  /** Shows only the icon. */
  compact?: boolean;
  disabled?: boolean;
  pressed?: boolean;
  class?: string;
}

/** It is never truly disabled, so that keyboard focus stays put when it runs out of things to do. */
export function Tool({ icon, label, onPress, compact, disabled, pressed, class: extra = '' }: Props): VNode {
  return (
    <button
      type="button"
      class={`tool ${compact ? 'compact' : ''} ${extra}`}
      aria-label={compact ? label : undefined}
      title={compact ? label : undefined}
      aria-disabled={disabled || undefined}
      aria-pressed={pressed}
      onClick={() => disabled || onPress()}
    >
      <Icon shape={icon} />
      {!compact && <span>{label}</span>}
    </button>
  );
}
