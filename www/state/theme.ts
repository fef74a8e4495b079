import { computed, signal } from "@preact/signals";
import { type ItemStyle, itemStyles, type Shade } from "../wasm/revpoint";

export const shade = signal<Shade>("light");

const styles = computed(() => itemStyles(shade.value));

/** The colour and dashes that an item has in the figures. */
export function styleOf(item: number): ItemStyle {
  return styles.value[item % styles.value.length] as ItemStyle;
}
