import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Props<T> {
  legend: string;
  options: readonly { value: T; label: ComponentChildren }[];
  value: T;
  onChange(value: NoInfer<T>): void;
  note?: string;
  columns?: number;
}

export function Choice<T extends string | number>({
  legend,
  options,
  value,
  onChange,
  note,
  columns,
}: Props<T>): VNode {
  const name = useId();
  return (
    <fieldset class="choice">
      <legend>{legend}</legend>
      <div class="options" style={{ '--columns': columns ?? options.length }}>
        {options.map((option) => (
          <label key={option.value}>
            <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
      {note && <p class="note">{note}</p>}
    </fieldset>
  );
}
