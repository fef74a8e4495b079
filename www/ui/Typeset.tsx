// Text from the core, set as the figures set it.

import type { ComponentChildren, JSX } from "preact";
import { styleOf } from "../state/theme";
import { light } from "../state/view";
import { type Span, type Text, typeset } from "../wasm/revpoint";

function Run({ span }: { span: Span }): JSX.Element {
  const { text, face, script, item } = span;
  const Tag = script === "base" ? "span" : script;
  if (item === undefined) return <Tag class={face}>{text}</Tag>;
  return (
    <Tag
      class={face}
      style={{ color: styleOf(item).color }}
      onPointerEnter={() => light([item])}
      onPointerLeave={() => light([])}
    >
      {text}
    </Tag>
  );
}

export function Typeset({ text }: { text: Text }): JSX.Element {
  const parts: ComponentChildren[] = [];
  let radicand: JSX.Element[] = [];
  text.forEach((span, index) => {
    (span.under_root ? radicand : parts).push(<Run span={span} />);
    if (span.under_root && !text[index + 1]?.under_root) {
      parts.push(
        <span class="root">
          <span class="unseen">√</span>
          {radicand}
        </span>,
      );
      radicand = [];
    }
  });
  return <>{parts}</>;
}

/** The page's own words, in the markup of src/text/markup.rs. Never give it a user's text. */
export function Markup({ children }: { children: string }): JSX.Element {
  return <Typeset text={typeset(children)} />;
}

export function plainText(text: Text): string {
  return text.map(({ text, script }) => (script === "sup" ? `^${text}` : text)).join("");
}
