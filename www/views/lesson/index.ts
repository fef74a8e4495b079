import type { Parameter } from "../../state/parameters";
import type { View } from "../view";
import { STEPS } from "./chapters";
import { Lesson } from "./Lesson";
import { beatIndex, linkedBeat, showScene, showStep, step, stepIndex, turn } from "./state";
import "./lesson.css";

/** By name, so that a new step does not move the links to the others. */
const stepParameter: Parameter = {
  write: () => step.value.name,
  read(text) {
    stepIndex.value = Math.max(
      0,
      STEPS.findIndex(({ name }) => name === text),
    );
    beatIndex.value = 0;
  },
};

const beatParameter: Parameter = {
  write: () => String(beatIndex.value + 1),
  read(text) {
    beatIndex.value = linkedBeat(text);
    // The cursor, frame and layers of a full link without a beat were meant for another figure.
    if (text === null) queueMicrotask(() => showScene());
  },
};

export const lesson: View = {
  title: "Lesson",
  Component: Lesson,
  key: "l",
  setUp: () => showStep(),
  parameters: { step: stepParameter, beat: beatParameter },
  click: turn,
  steps: () => ({ at: beatIndex.value, count: step.value.beats.length }),
};
