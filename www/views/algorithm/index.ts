import { whole } from "../../state/parameters";
import type { View } from "../view";
import { Algorithm } from "./Algorithm";
import { place, stepTrace, trace, traceIndex } from "./state";
import "./algorithm.css";

export const algorithm: View = {
  title: "Algorithm",
  Component: Algorithm,
  key: "a",
  parameters: { step: whole(traceIndex, 1) },
  click: stepTrace,
  steps: () => ({ at: place.value, count: trace.value.length }),
};
