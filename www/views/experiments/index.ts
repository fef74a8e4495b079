import { namesOf, turn } from "../../results/Panels";
import { choice } from "../../state/parameters";
import type { View } from "../view";
import { Experiments, SLIDES, slide } from "./Experiments";
import "./experiments.css";

export const experiments: View = {
  title: "Experiments",
  Component: Experiments,
  ignoresInstance: true,
  parameters: { tab: choice(slide, namesOf(SLIDES)) },
  click: (direction) => turn(namesOf(SLIDES), slide, direction),
  usesWorker: true,
  scrolls: true,
};
