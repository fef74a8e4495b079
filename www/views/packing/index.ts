import { namesOf, turn } from "../../results/Panels";
import { choice } from "../../state/parameters";
import type { View } from "../view";
import { PANELS, Packing, panel } from "./Packing";
import { planParameter, tickedParameter } from "./selection";
import { correlationParameter, distribution } from "./weights";
import "./packing.css";

export const packing: View = {
  title: "Packing",
  Component: Packing,
  key: "k",
  parameters: {
    weights: choice(distribution, ["lognormal", "gamma", "normal"]),
    correlation: correlationParameter,
    ticked: tickedParameter,
    plan: planParameter,
    tab: choice(panel, namesOf(PANELS)),
  },
  click: (direction) => turn(namesOf(PANELS), panel, direction),
  usesWorker: true,
  scrolls: true,
};
