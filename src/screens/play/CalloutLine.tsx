import type { VNode } from 'preact';

export type Action = readonly [label: string, effect: () => void, style?: string];

export interface Message {
  text?: string;
  tone?: 'warning' | 'advice' | 'quiet';
  actions?: (Action | false)[];
}

export function CalloutLine({ text, tone, actions = [], phase }: Message & { phase: string }): VNode {
  return (
    <section class={`callout ${tone ?? ''} ${phase}`} aria-label="Advice">
      <p aria-live="polite">{text}</p>
      {actions
        .filter((action) => action !== false)
        .map(([label, effect, style = '']) => (
          <button key={label} class={`button ${style}`} onClick={effect}>
            {label}
          </button>
        ))}
    </section>
  );
}
