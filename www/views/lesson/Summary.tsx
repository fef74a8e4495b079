import type { JSX } from "preact";
import { RuleFormula } from "../../text/Formula";
import { Markup } from "../../text/Typeset";
import { METHOD } from "./method";

/** The method on one page. */
export function Summary(): JSX.Element {
  return (
    <div class="method-summary">
      {Object.entries(METHOD).map(([title, points]) => (
        <div key={title}>
          <h3>{title}</h3>
          <ol>
            {points.map(([words, rule]) => (
              <li key={words}>
                <Markup>{words}</Markup> {rule && <RuleFormula name={rule} />}
              </li>
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}
