import type { JSX } from "preact";
import { embedded, presenting } from "../state/presenting";
import { solved } from "../state/problem";
import { route } from "../state/route";
import { search } from "../state/search";
import { Markup } from "../text/Typeset";

/** z_OPT, or the range known for it so far, and the way to its items. */
export function Optimum(): JSX.Element {
  const { outcome, isRunning, error } = search.value;
  const state = isRunning ? "searching" : error ? `search failed: ${error}` : "not proven";
  const value = (
    <span data-testid="z-opt">
      {outcome && <Markup>{solved.value.showOutcome(outcome)}</Markup>}
      {!outcome?.optimal && (
        <span class="note">{outcome ? `, ${state}` : isRunning ? "…" : state}</span>
      )}
    </span>
  );
  if (route.value === "packing" || embedded.value || presenting.value) return value;
  return (
    <>
      <a class="optimum-link note" href="#/packing?tab=items">
        Which items?
      </a>
      {value}
    </>
  );
}
