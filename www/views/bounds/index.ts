import { namesOf, turn } from "../../results/Panels";
import { choice, whole } from "../../state/parameters";
import type { View } from "../view";
import { Bounds, PANELS, panel } from "./Bounds";
import { extent, firstItem, secondItem } from "./regions";
import "./bounds.css";

export const bounds: View = {
  title: "Bounds",
  Component: Bounds,
  key: "b",
  parameters: {
    first: whole(firstItem, 1),
    second: whole(secondItem, 1),
    regions: choice(extent, ["corner", "whole"]),
    tab: choice(panel, namesOf(PANELS)),
  },
  click: (direction) => turn(namesOf(PANELS), panel, direction),
  usesWorker: true,
  scrolls: true,
};
