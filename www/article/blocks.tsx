// What a section of the article is made of. A block reads the lesson's state as it is called, so
// these are plain functions and not components, which would run after the lesson has moved on.

import type { JSX } from "preact";
import { itemNumber } from "../state/edits";
import { instance } from "../state/problem";
import { UNTRANSLATED } from "../ui/untranslated";
import { STEPS } from "../views/lesson/chapters";
import { showBeat, step } from "../views/lesson/state";
import type { Step, Worked } from "../views/lesson/step";
import { linesOf } from "../views/lesson/working";
import { type Rule, rule, type SweepView, type WorkingLine } from "../wasm/revpoint";
import { drawings } from "./drawings";
import { setMarkup, setText } from "./prose";

/** A string is a paragraph, as markup. */
export type Block = string | JSX.Element;

/** Writes a step's section, around the step's own words. The lesson stands at its last beat. */
export type Section = (words: Required<Pick<Step, "premise" | "claim" | "reason">>) => Block[];

export function stepNamed(name: string): Step {
  const named = STEPS.find((one) => one.name === name);
  if (!named) throw new Error(`the lesson has no step ${name}`);
  return named;
}

export function setBlocks(blocks: Block[]): JSX.Element[] {
  return blocks.map((block) => (typeof block === "string" ? <p>{setMarkup(block)}</p> : block));
}

function equation(sides: string[]): JSX.Element {
  return (
    <span
      class="equation"
      {...UNTRANSLATED}
      dangerouslySetInnerHTML={{ __html: sides.join("<wbr>") }}
    />
  );
}

/** Formulas on a line of their own: those of the core by name, and others as markup. */
export function display(...formulas: (Rule | { markup: string })[]): JSX.Element {
  const set = (one: (typeof formulas)[number]): JSX.Element =>
    typeof one === "string" ? equation(rule(one)) : <span>{setMarkup(one.markup)}</span>;
  return <div class="display">{formulas.map(set)}</div>;
}

function setLine({ pieces }: WorkingLine): JSX.Element {
  const set = pieces.map((piece) => [
    "words" in piece ? setText(piece.words) : equation(piece.math),
    " ",
  ]);
  return <p>{set}</p>;
}

export function working(...parts: (Worked | WorkingLine[])[]): JSX.Element {
  const lines = parts.flatMap((part) => (Array.isArray(part) ? part : linesOf(part)));
  return <div class="working">{lines.map(setLine)}</div>;
}

/** The price at a guess, without the tangent's capacity, which a fill does not need. */
export function priceAt(guess: number): WorkingLine[] {
  return linesOf({ tangent: guess }).slice(0, 1);
}

/** The working that stands under a beat in the lesson. */
export function workingOf(beat: number): JSX.Element {
  showBeat(step.value, beat);
  return working(...(step.value.beats[beat - 1]?.working?.() ?? []));
}

export function folded(question: string, ...answer: Block[]): JSX.Element {
  return (
    <details>
      <summary>{setMarkup(question)}</summary>
      {setBlocks(answer)}
    </details>
  );
}

/** The question that follows a step's task, after the words that the task would have supplied. */
export function question(leadIn = "", of = step.value): JSX.Element {
  const why = of.task?.why;
  if (!why) throw new Error(`the step ${of.name} has no question`);
  return folded(`${leadIn} ${why[0]}`.trim(), why[1]);
}

export function itemTable(caption: string): JSX.Element {
  const fields = ["profit", "mean", "variance"] as const;
  const items = [...instance.value.items.entries()];
  return (
    <table>
      <caption>{setMarkup(caption)}</caption>
      <thead>
        <tr>
          {["item", "profit $c$", "mean $a$", "variance $σ^{2}$"].map((heading) => (
            <th key={heading} scope="col">
              {setMarkup(heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map(([at, item]) => (
          <tr key={at}>
            <th scope="row" class={`item-${at}`}>{`${at + 1}\u00a0\u00a0${item.name ?? ""}`}</th>
            {fields.map((field) => (
              <td key={field}>{itemNumber(item, field)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface FigureOptions {
  /** In pixels. */
  height?: number;
  narrowHeight?: number;
  /** The step whose beat it shows, if not the section's own. */
  of?: Step;
  view?: SweepView;
}

/** A beat's figure. `caption` is asked once the lesson stands at that beat. */
export function figure(
  beat: number,
  caption: () => string,
  options: FigureOptions = {},
): JSX.Element {
  const { of = step.value, height = 320, narrowHeight = height, view } = options;
  showBeat(of, beat);
  return (
    <figure>
      <div
        dangerouslySetInnerHTML={{ __html: drawings({ wide: height, narrow: narrowHeight }, view) }}
      />
      <figcaption>
        {setMarkup(caption())}{" "}
        <a
          class="live"
          href={`./#/lesson?step=${of.name}&beat=${beat}`}
          aria-label={`Try it live: ${of.title}`}
        >
          Try it live
        </a>
      </figcaption>
    </figure>
  );
}
