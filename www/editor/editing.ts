import { generation } from "../state/problem";
import { holdAxes, releaseAxes } from "../state/view";
import type { Editing } from "../ui/editing";
import { parseNumber } from "../wasm/revpoint";

/** What the page's fields and sliders need from the rest of it. */
export const EDITING: Editing = {
  generation,
  parseNumber,
  onDragStart: holdAxes,
  onDragEnd: releaseAxes,
};
