import type { Parameter } from "../../state/parameters";
import { canUndo, problem, replace } from "../../state/problem";
import { packProblem, unpackProblem } from "../../wasm/revpoint";
import type { View } from "../view";
import { STEPS } from "./chapters";
import { picked } from "./facts";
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

const editedParameter: Parameter = {
  write: () => (canUndo.value ? packProblem(problem.value) : undefined),
  read(text) {
    if (text) replace(unpackProblem(text));
  },
};

const tickedParameter: Parameter = {
  write() {
    const isUsual = picked.value.join() === (step.value.picked ?? []).join();
    return isUsual ? undefined : picked.value.map((item) => item + 1).join("_") || "none";
  },
  read(text) {
    if (!text || !step.peek().picked) return;
    const items = problem.peek().instance.items.map((_, item) => item);
    picked.value = items.filter((item) => text.split("_").includes(String(item + 1)));
  },
};

export const lesson: View = {
  title: "Lesson",
  Component: Lesson,
  key: "l",
  setUp: () => showStep(),
  parameters: { step: stepParameter, beat: beatParameter },
  changes: { edited: editedParameter, ticked: tickedParameter },
  click: turn,
  steps: () => ({ at: beatIndex.value, count: step.value.beats.length }),
};
