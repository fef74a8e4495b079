import type { JSX } from "preact";
import { useState } from "preact/hooks";

const CONFIRMATION_MS = 2000;

export function CopyButton({ label, text }: { label: string; text(): string }): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRMATION_MS);
    } catch {
      // Pages served without HTTPS have no clipboard.
      prompt("Copy this:", text());
    }
  };
  return (
    <button type="button" class="quiet" aria-live="polite" onClick={copy}>
      {isCopied ? "Copied" : label}
    </button>
  );
}
