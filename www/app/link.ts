// The page's state as a link's fragment, version 1. docs/links.md describes it.

import { batch, computed } from "@preact/signals";
import { looping } from "../figure/sweeping";
import { choice, type Parameter } from "../state/parameters";
import { embedded } from "../state/presenting";
import { ownProblem } from "../state/problem";
import { enter, type Route, route } from "../state/route";
import {
  axis,
  chosenDelta,
  companion,
  display,
  hidden,
  LAYERS,
  lowerBoundChoice,
  pin,
  spreadColumn,
  zoom,
} from "../state/view";
import {
  type Frame,
  type Layer,
  type Pin,
  type Problem,
  packProblem,
  unpackProblem,
} from "../wasm/revpoint";
import { type Framing, MOST_CHARACTERS, queryOf, routeOf, settingsOf, VERSION } from "./fragment";
import { VIEWS } from "./views";

/** More than the page itself ever pins. */
const MOST_PINNED = 200;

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
  show: choice(display, ["figure", "table", "working"]),
  spread: choice(spreadColumn, ["variance", "sd"]),
  panel: choice(companion, ["none", "why", "plane", "shortcut"]),
  lower: choice(lowerBoundChoice, ["auto", "on", "off"]),
  hide: {
    write: () => hidden.value.join("_") || undefined,
    read: (text) => {
      hidden.value = (Object.keys(LAYERS) as Layer[]).filter((layer) =>
        text?.split("_").includes(layer),
      );
    },
  },
  pin: {
    write: () =>
      pin.value
        ?.flat()
        .map((number) => Number(number.toPrecision(6)))
        .join("_") || undefined,
    read: (text) => {
      const numbers = text?.split("_", 2 * MOST_PINNED).map(Number) ?? [];
      const curves = numbers.flatMap(
        (number, at): Pin => (at % 2 ? [[numbers[at - 1] ?? 0, number]] : []),
      );
      const isValid = curves.length > 0 && numbers.every((number) => number >= 0 && number < 1e300);
      pin.value = isValid ? curves : undefined;
    },
  },
};

/** No more items than this can fit an address, so packing is not even tried. */
const MOST_PACKED_ITEMS = 10_000;

/** An instance as text for a link, unless it is too large for one. */
export function packedForLink({ instance, recipe }: Problem): string | undefined {
  if (!recipe && instance.items.length > MOST_PACKED_ITEMS) return undefined;
  const text = packProblem({ recipe, instance: recipe ? { ...instance, items: [] } : instance });
  return text.length > MOST_CHARACTERS ? undefined : text;
}

export const packed = computed(() => packedForLink(ownProblem.value));

/** A view that sets up an instance of its own, or shows none, keeps the reader's out of its links. */
export function showsOwnInstance(name: Route): boolean {
  return !VIEWS[name].setUp && !VIEWS[name].ignoresInstance;
}

function figureParameters(name: Route): Record<string, Parameter> {
  return VIEWS[name].ignoresInstance ? {} : { ...PARAMETERS, ...VIEWS[name].changes };
}

function describeView(framing: Framing): string {
  const query = new URLSearchParams({ v: VERSION });
  if (framing !== "page") query.set("embed", "1");
  if (framing === "loop") query.set("loop", "1");
  for (const [name, parameter] of Object.entries({
    ...VIEWS[route.value].parameters,
    ...figureParameters(route.value),
  })) {
    const text = framing === "loop" && name === "delta" ? undefined : parameter.write();
    if (text !== undefined) query.set(name, text);
  }
  return `#/${route.value}?${query}`;
}

export const framing = computed<Framing>(() =>
  embedded.value ? (looping.value ? "loop" : "embed") : "page",
);

export function openFraming(fragment: string): void {
  const [query, sets] = [queryOf(fragment), settingsOf(fragment)];
  if (sets("embed")) embedded.value = query.get("embed") === "1";
  if (sets("loop")) looping.value = embedded.peek() && query.get("loop") === "1";
}

/** A fragment but for the instance. That comes last, so that a cut anywhere fails its checksum. */
export const viewFragment = computed(() => describeView(framing.value));

/** Undefined if the instance on show is too large for a link. */
export function sharedFragment(framing: Framing): string | undefined {
  if (!showsOwnInstance(route.value)) return describeView(framing);
  return packed.value && `${describeView(framing)}&i=${packed.value}`;
}

/**
 * Restores the state in a fragment, but for its framing, with `linked` as the reader's instance. If
 * it throws, nothing has changed.
 */
export function openFragment(
  text: string,
  adopt: (problem: Problem) => void,
  linked: Problem | undefined,
): void {
  const [query, next, sets] = [queryOf(text), routeOf(text), settingsOf(text)];
  // Damage here must show before anything changes, too.
  for (const name of ["edited", "given"]) {
    if (query.has(name)) unpackProblem(query.get(name) ?? "");
  }
  const read = (parameters: Record<string, Parameter> = {}): void => {
    for (const [name, parameter] of Object.entries(parameters)) {
      if (sets(name)) parameter.read(query.get(name));
    }
  };
  batch(() => {
    if (linked && linked !== ownProblem.peek()) {
      enter("explore");
      adopt(linked);
    }
    // A view's own instance follows from its parameters. Any other view's refer to the reader's.
    const { parameters, setUp } = VIEWS[next];
    if (!setUp) enter(next);
    read(parameters);
    if (setUp) enter(next, setUp);
    read(figureParameters(next));
  });
}
