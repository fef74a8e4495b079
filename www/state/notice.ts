// One message for the whole page.

import { signal } from "@preact/signals";

export const notice = signal<string | undefined>();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
