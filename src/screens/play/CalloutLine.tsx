import type { ComponentChildren, VNode } from 'preact';

export type Action = readonly [label: string, effect: () => void, style?: 'primary'];

export interface Message {
  text?: ComponentChildren;
  tone?: 'warning' | 'advice' | 'quiet';
  actions?: (Action | false | null | undefined)[];
}

/** These buttons vanish once pressed, which would drop a keyboard user's focus, so it goes to the board. */
function press({ detail }: MouseEvent, effect: () => void): void {
  const byKeyboard = detail === 0;
  effect();
  requestAnimationFrame(() => {
    if (byKeyboard && document.activeElement === document.body)
      document.querySelector<HTMLElement>('.surface')?.focus();
  });
}

export function CalloutLine({ text, tone, actions = [], phase }: Message & { phase: string }): VNode {
  return (
    <section class={`callout ${tone ?? ''} ${phase}`} aria-label="Advice">
      <p aria-live="polite">{text}</p>
      {actions.map((action) => {
        if (!action) return null;
        const [label, effect, style = ''] = action;
        return (
          <button key={label} class={`button ${style}`} onClick={(event) => press(event, effect)}>
            {label}
          </button>
        );
      })}
    </section>
  );
}
