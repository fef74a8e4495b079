import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  label: string;
  closesOnClick?: boolean;
  children: ComponentChildren;
}

/** A button that opens a small panel. A click elsewhere, or Escape, closes it. */
export function Menu({ label, closesOnClick, children }: Props): JSX.Element {
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const closeIf = (should: boolean): void => {
      if (should && menu.current) menu.current.open = false;
    };
    const onClick = (event: MouseEvent): void => {
      const path = event.composedPath();
      const inside = (part: EventTarget | null | undefined): boolean =>
        path.some((step) => step === part);
      closeIf(!inside(menu.current) || (Boolean(closesOnClick) && inside(menu.current?.lastChild)));
    };
    addEventListener("click", onClick, listening);
    addEventListener("keydown", (event) => closeIf(event.key === "Escape"), listening);
    return () => listening.abort();
  }, [closesOnClick]);
  return (
    <details ref={menu} class="menu">
      <summary class="quiet">{label}</summary>
      <div>{children}</div>
    </details>
  );
}
