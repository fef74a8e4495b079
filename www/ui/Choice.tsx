import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { Markup } from "./Typeset";

interface Props<T extends string> {
  label: string;
  /** Each value's name, as markup. */
  options: Record<NoInfer<T>, string>;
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
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>
            <Markup>{options[option]}</Markup>
          </span>
        </label>
      ))}
    </div>
  );
}
