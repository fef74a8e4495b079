// The page's state as a link's fragment, version 1. docs/formats.md describes it.

import { batch, computed, type Signal } from "@preact/signals";
import { type Frame, type Problem, packProblem, unpackProblem } from "../wasm/revpoint";
import { problem } from "./problem";
import { axis, chosenDelta, display, spreadColumn, zoom } from "./view";

const VERSION = "1";

interface Parameter {
  /** Undefined where the state has its default. */
  write(): string | undefined;
  /** Missing or meaningless text gives the default. */
  read(text: string | null): void;
}

function choice<T extends string>(state: Signal<T>, choices: [T, ...T[]]): Parameter {
  return {
    write: () => (state.value === choices[0] ? undefined : state.value),
    read: (text) => {
      state.value = choices.find((choice) => choice === text) ?? choices[0];
    },
  };
}

function readFrame(text: string | null): Frame | undefined {
  const numbers = text?.split("_").map(Number) ?? [];
  const [left = 0, right = 0, bottom = 0, top = 0] = numbers;
  const valid = numbers.length === 4 && numbers.every(Number.isFinite);
  return valid ? { x: [left, right], y: [bottom, top] } : undefined;
}

const PARAMETERS: Record<string, Parameter> = {
  delta: {
    write: () => chosenDelta.value?.toString(),
    read: (text) => {
      const delta = text ? Number(text) : Number.NaN;
      chosenDelta.value = Number.isFinite(delta) && delta >= 0 ? Math.abs(delta) : undefined;
    },
  },
  axis: choice(axis, ["linear", "log", "straight"]),
  frame: {
    write: () => zoom.value && [...zoom.value.x, ...zoom.value.y].join("_"),
    read: (text) => {
      zoom.value = readFrame(text);
    },
  },
  show: choice(display, ["figure", "table"]),
  spread: choice(spreadColumn, ["variance", "sd"]),
};

const packed = computed(() => packProblem(problem.value));

export const fragment = computed(() => {
  const query = new URLSearchParams({ v: VERSION });
  for (const [name, parameter] of Object.entries(PARAMETERS)) {
    const text = parameter.write();
    if (text !== undefined) query.set(name, text);
  }
  // Last, so that a link cut anywhere fails the instance's checksum.
  query.set("i", packed.value);
  return `#/explore?${query}`;
});

/** Restores the state in a fragment. If it throws, nothing has changed. */
export function openFragment(text: string, adopt: (problem: Problem) => void): void {
  const query = new URLSearchParams(text.split("?")[1]);
  if (query.size === 0) return;
  const version = query.get("v");
  if (version && version !== VERSION) {
    throw new Error(`version: it is ${version}, and this page reads ${VERSION}`);
  }
  const linked = unpackProblem(query.get("i") ?? "");
  batch(() => {
    if (query.get("i") !== packed.peek()) adopt(linked);
    for (const [name, parameter] of Object.entries(PARAMETERS)) parameter.read(query.get(name));
  });
}
