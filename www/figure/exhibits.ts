// The figures on show, so that each can be exported as it stands.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "../wasm/revpoint";

export interface Exhibit {
  title: string;
  picture(): Picture;
  element(): HTMLElement | null;
}

export const exhibits = signal<Exhibit[]>([]);

export function useExhibit(exhibit: Exhibit): void {
  const own = useRef(exhibit);
  useLayoutEffect(() => {
    const entry = own.current;
    exhibits.value = [...exhibits.peek(), entry];
    return () => {
      exhibits.value = exhibits.peek().filter((other) => other !== entry);
    };
  }, []);
}
