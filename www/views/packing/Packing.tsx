import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Panels } from "../../results/Panels";
import { check } from "./check";
import { items } from "./items";
import { usePlans } from "./plans";
import { safety } from "./safety";

export const PANELS = { items, check, safety };
export const panel = signal<keyof typeof PANELS>("items");

export function Packing(): JSX.Element {
  usePlans();
  return (
    <Panels view="packing" label="The best packing" panels={PANELS} shown={panel} givesOptimum />
  );
}
