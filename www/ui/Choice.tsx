import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<T extends string> {
  label: string;
  /** Each value's name. */
  options: Record<NoInfer<T>, ComponentChildren>;
  value: T;
  onChange(value: T): void;
}

/** A row of buttons of which one is chosen. */
export function Choice<T extends string>(props: Props<T>): JSX.Element {
  const { label, options, value, onChange } = props;
  const name = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as T[]).map((option) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            value={option}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>{options[option]}</span>
        </label>
      ))}
    </div>
  );
}
