import { choice, type Parameter, whole } from "../../state/parameters";
import type { View } from "../view";
import { Exercises } from "./Exercises";
import { exerciseSeed, figureExtent, given, isGiven, showExercise } from "./state";
import "./exercises.css";

const seedNumber = whole(exerciseSeed, 0);

const seed: Parameter = {
  write: () => (isGiven.value ? undefined : seedNumber.write()),
  read(text) {
    seedNumber.read(text);
    given.value = undefined;
  },
};

const givenInstance: Parameter = {
  write: () => (isGiven.value ? given.value : undefined),
  read(text) {
    given.value = text ?? undefined;
  },
};

export const exercises: View = {
  title: "Exercises",
  Component: Exercises,
  setUp: showExercise,
  parameters: { seed, given: givenInstance },
  changes: { figure: choice(figureExtent, ["earned", "whole"]) },
};
