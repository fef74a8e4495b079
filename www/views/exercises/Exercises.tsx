import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { itemNumber } from "../../state/edits";
import { ownProblem } from "../../state/problem";
import { Markup } from "../../text/Typeset";
import { CopyButton } from "../../ui/CopyButton";
import { Menu } from "../../ui/Menu";
import { rounded } from "../../ui/numbers";
import { UNTRANSLATED } from "../../ui/untranslated";
import { packProblem } from "../../wasm/revpoint";
import { Lines } from "../../working/Lines";
import { ANSWER_KINDS } from "./answers";
import { GrowingFigure } from "./GrowingFigure";
import { QuestionCard } from "./QuestionCard";
import {
  clearAttempts,
  exercise,
  exerciseName,
  exerciseSeed,
  given,
  hasAttempts,
  isGiven,
  refusal,
  showExercise,
} from "./state";

const ROWS = [
  ["Profit $c$", "profit"],
  ["Mean $a$", "mean"],
  ["Variance $σ^{2}$", "variance"],
] as const;

function Items(): JSX.Element {
  const { items } = exercise.value.instance;
  return (
    <table class="given">
      <thead>
        <tr>
          <th scope="row">Item</th>
          {[...items.keys()].map((item) => (
            <th key={item} scope="col" {...UNTRANSLATED}>
              <Markup>{`@${item}{**${item + 1}**}`}</Markup> {items[item]?.name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {ROWS.map(([title, field]) => (
          <tr key={field}>
            <th scope="row">
              <Markup>{title}</Markup>
            </th>
            {items.map((item) => (
              <td key={item}>{rounded(itemNumber(item, field), 12)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function print(withSolutions: boolean): void {
  const { classList } = document.documentElement;
  classList.toggle("print-solutions", withSolutions);
  // The next print may come from the browser's own menu, and must not give the answers away.
  addEventListener("afterprint", () => classList.remove("print-solutions"), { once: true });
  window.print();
}

/** Leaves the exercise on show in the browser's history. */
function choose(seed: number, instance?: string): void {
  history.pushState(null, "", location.href);
  batch(() => {
    exerciseSeed.value = seed;
    given.value = instance;
    showExercise();
  });
}

function chooseOwnInstance(): void {
  choose(exerciseSeed.peek(), packProblem({ instance: ownProblem.peek().instance }));
}

function Actions(): JSX.Element {
  const next = (exerciseSeed.value + (isGiven.value ? 0 : 1)) % 2 ** 32;
  return (
    <div class="sheet-actions">
      <Menu label="New" closesOnClick>
        <button type="button" class="quiet" onClick={() => choose(next)}>
          Another
        </button>
        <button type="button" class="quiet" onClick={chooseOwnInstance}>
          From my instance in Explore
        </button>
        {hasAttempts.value && (
          <button type="button" class="quiet" onClick={clearAttempts}>
            Clear my answers
          </button>
        )}
      </Menu>
      <CopyButton
        label="Copy link"
        text={() => new URL(`#/exercises?${exerciseName.peek()}`, location.href).href}
      />
      <Menu label="Print" closesOnClick>
        <button type="button" class="quiet" onClick={() => print(false)}>
          Without solutions
        </button>
        <button type="button" class="quiet" onClick={() => print(true)}>
          With solutions
        </button>
      </Menu>
    </div>
  );
}

export function Exercises(): JSX.Element {
  const { instance, setting, questions } = exercise.value;
  return (
    <main class="workspace exercises" key={exerciseName.value}>
      <article class="sidebar worksheet">
        <div class="row-between">
          <h2>
            {isGiven.value ? (
              <span {...UNTRANSLATED}>{instance.name ?? "Exercise"}</span>
            ) : (
              `Exercise ${exerciseSeed.value}`
            )}
          </h2>
          <Actions />
        </div>
        {refusal.value && (
          <p class="fault" role="alert">
            That instance cannot be an exercise ({refusal.value}). This is another.
          </p>
        )}
        <div class="exercise-data">
          <Items />
        </div>
        <Lines lines={setting} />
        <ol>
          {ANSWER_KINDS.map((kind, index) => {
            const question = questions[index];
            return (
              question && <QuestionCard key={kind} index={index} question={question} kind={kind} />
            );
          })}
        </ol>
      </article>
      <GrowingFigure />
    </main>
  );
}
