// The lesson's markup as the article sets it: formulas become MathML, which reader modes keep.

import type { ComponentChildren, JSX } from "preact";
import { UNTRANSLATED } from "../ui/untranslated";
import { type Span, type Text, typeset } from "../wasm/revpoint";

const isMath = ({ face }: Span): boolean => face === "italic" || face === "upright";

/** Splits spans into runs that agree in `key`. */
function runsOf(spans: Span[], key: (span: Span) => unknown): Span[][] {
  const runs: Span[][] = [];
  for (const span of spans) {
    const last = runs.at(-1);
    if (last?.[0] && key(last[0]) === key(span)) last.push(span);
    else runs.push([span]);
  }
  return runs;
}

function token(text: string): string {
  if (/^\d/.test(text)) return `<mn>${text}</mn>`;
  // Capital Greek letters stand upright, as in TeX.
  if (text === "Φ") return '<mi mathvariant="normal">Φ</mi>';
  if (text === "Σ") return '<mo largeop="false">∑</mo>';
  if (/^\p{L}/u.test(text)) return `<mi>${text}</mi>`;
  const isTight = "()[]/!".includes(text);
  return `<mo${isTight ? ' stretchy="false" lspace="0" rspace="0"' : ""}>${text.replace("<", "&lt;")}</mo>`;
}

/** A word in a script, as in z_NC, is one name. Elsewhere each letter is a symbol of its own. */
function tokens({ text, script }: Span): string[] {
  return text.match(script === "base" ? /\d+(\.\d+)?|\S/gu : /\p{L}+|\d+|\S/gu) ?? [];
}

function withScripts(spans: Span[]): string {
  const symbols: { base: string; sub?: string; sup?: string }[] = [];
  for (const span of spans) {
    for (const text of tokens(span)) {
      const [last, script] = [symbols.at(-1), text === "*" ? "sup" : span.script];
      const element = token(text === "*" ? "∗" : text);
      if (script === "base" || !last) symbols.push({ base: element });
      else last[script] = (last[script] ?? "") + element;
    }
  }
  const set = ({ base, sub, sup }: (typeof symbols)[number]): string => {
    const tag = `m${sub ? "sub" : ""}${sup ? "sup" : ""}`;
    const scripts = [sub, sup].map((script) => (script ? `<mrow>${script}</mrow>` : "")).join("");
    return scripts ? `<${tag}>${base}${scripts}</${tag}>` : base;
  };
  return symbols
    .map(set)
    .join("")
    .replace("<mi>l</mi><mi>o</mi><mi>g</mi>", '<mo lspace="0.17em" rspace="0.17em">log</mo>');
}

function formula(spans: Span[]): JSX.Element {
  const parts = runsOf(spans, (span) => span.under_root).map((run) =>
    run[0]?.under_root ? `<msqrt>${withScripts(run)}</msqrt>` : withScripts(run),
  );
  return (
    <span
      {...UNTRANSLATED}
      dangerouslySetInnerHTML={{ __html: `<math>${parts.join("")}</math>` }}
    />
  );
}

function words({ text, face, script, item }: Span): ComponentChildren {
  const kept = text.replace(/ ([=≤≥]) /g, "\u00a0$1\u00a0").replace(/(\d) %/g, "$1\u202f%");
  if (script !== "base") return script === "sub" ? <sub>{kept}</sub> : <sup>{kept}</sup>;
  if (item !== undefined) return <span class={`item-${item}`}>{kept}</span>;
  return face === "strong" ? <strong>{kept}</strong> : kept;
}

export function setText(text: Text): ComponentChildren[] {
  const runs = runsOf(structuredClone(text), isMath);
  return runs.map((run, at) => {
    if (!run.every(isMath)) return run.map(words);
    // Browsers would break the line between a formula and the comma or the "= 2" after it.
    const next = runs[at + 1]?.[0];
    const clinging = next?.text.match(/^( [=≤≥] [\d.]*)?[.,:;?)]*/)?.[0];
    if (!next || !clinging) return formula(run);
    next.text = next.text.slice(clinging.length);
    return (
      <span key={clinging} class="unbroken">
        {formula(run)}
        {clinging}
      </span>
    );
  });
}

export function setMarkup(markup: string): ComponentChildren[] {
  return setText(typeset(markup));
}
