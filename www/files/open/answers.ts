// What the user has told the reader about one sheet, and how each control changes that.

import { type Parsed, parseNumber } from "../../wasm/revpoint";
import type { ColumnRole, Edits, Overrides, Question } from "../../wasm/worker";

export type TypedKey = "capacity" | "rho" | "phi";

export interface Answers {
  chosen: Overrides;
  typed: Partial<Record<TypedKey, string>>;
  edits: Edits;
  /** The questions whose fields were used. They stay on show even if the reader stops asking. */
  used: Question[];
}

export const NO_ANSWERS: Answers = {
  chosen: {},
  typed: {},
  edits: { corrections: [], left_out: [], ignored: [] },
  used: [],
};

/** Times such as 7:30 are left to the reader, which knows the unit of the weights. */
export function typedTime({ typed }: Answers): string | undefined {
  return typed.capacity?.includes(":") ? typed.capacity : undefined;
}

/** Nothing for an empty field or a time. */
export function typedNumber(answers: Answers, key: TypedKey): Parsed | undefined {
  const text = answers.typed[key]?.trim();
  if (!text || (key === "capacity" && typedTime(answers))) return undefined;
  return parseNumber(text, key === "rho" ? "probability" : "number");
}

export function overridesOf(answers: Answers): Overrides {
  const overrides = { ...answers.chosen };
  for (const key of ["capacity", "rho", "phi"] as const) {
    const parsed = typedNumber(answers, key);
    if (parsed && "value" in parsed) overrides[key] = parsed.value;
  }
  return overrides;
}

export function hasTypingFault(answers: Answers): boolean {
  const keys = Object.keys(answers.typed) as TypedKey[];
  return keys.some((key) => "fault" in (typedNumber(answers, key) ?? {}));
}

function using(answers: Answers, question: Question): Answers {
  return {
    ...answers,
    used: [...answers.used.filter(({ key }) => key !== question.key), question],
  };
}

export function typing(answers: Answers, question: Question, key: TypedKey, text: string): Answers {
  return { ...using(answers, question), typed: { ...answers.typed, [key]: text } };
}

export function choosing(answers: Answers, question: Question, value: Question["answer"]): Answers {
  let before = answers;
  // Another sheet has its own columns, capacity and risk level.
  if (question.key === "instance") before = NO_ANSWERS;
  if (question.key === "items_in") before = turning(answers, value === "columns");
  return { ...using(before, question), chosen: { ...before.chosen, [question.key]: value } };
}

/** Forgets whatever counted rows or columns the other way. */
export function turning(answers: Answers, transposed: boolean): Answers {
  const { instance, decimal, time_unit, first_row } = answers.chosen;
  const items_in = transposed ? "columns" : "rows";
  const chosen: Overrides = { instance, decimal, time_unit, first_row, items_in };
  return {
    chosen,
    typed: answers.typed,
    edits: { ...NO_ANSWERS.edits, corrections: answers.edits.corrections },
    used: answers.used.filter(({ key, choices }) => key in chosen || choices.length === 0),
  };
}

export function including(
  answers: Answers,
  row: number,
  included: boolean,
  transposed: boolean,
): Answers {
  const others = answers.edits.left_out.filter((other) => other !== row);
  return {
    ...answers,
    chosen: transposed ? { ...answers.chosen, items_in: "columns" } : answers.chosen,
    edits: { ...answers.edits, left_out: included ? others : [...others, row] },
  };
}

/** `row` and `column` are the file's own. */
export function correcting(answers: Answers, row: number, column: number, text: string): Answers {
  const others = answers.edits.corrections.filter((at) => at[0] !== row || at[1] !== column);
  return { ...answers, edits: { ...answers.edits, corrections: [...others, [row, column, text]] } };
}

/** The override that names the column of each role. Settings have none. */
const COLUMN_KEYS = {
  name: "name_column",
  profit: "profit_column",
  mean: "mean_column",
  variance: "spread_column",
  sd: "spread_column",
  cv: "spread_column",
  percent: "spread_column",
  spread: "spread_column",
  low: "low_column",
  high: "high_column",
  copies: "copies_column",
  capacity: undefined,
  setting: undefined,
} as const satisfies Record<ColumnRole, keyof Overrides | undefined>;

export type Roles = Map<number, ColumnRole>;

/** A role has one column. Two columns of numbers trade roles, so one choice turns their order. */
export function withRole(before: Roles, column: number, role: ColumnRole | undefined): Roles {
  const [roles, old] = [new Map(before), before.get(column)];
  roles.delete(column);
  if (!role) return roles;
  const [key, oldKey] = [COLUMN_KEYS[role], old && COLUMN_KEYS[old]];
  const isEstimate = (role: ColumnRole): boolean => role === "low" || role === "high";
  for (const [other, held] of roles) {
    const isRival =
      (isEstimate(role) && COLUMN_KEYS[held] === "spread_column") ||
      (isEstimate(held) && key === "spread_column");
    const canTrade = old && oldKey && oldKey !== key && old !== "name" && role !== "name";
    if (key && COLUMN_KEYS[held] === key && canTrade) roles.set(other, old);
    else if ((key && COLUMN_KEYS[held] === key) || isRival) roles.delete(other);
  }
  return roles.set(column, role);
}

/** The answers under which the reader gives these roles in place of those before. */
export function assigning(answers: Answers, before: Roles, after: Roles): Answers {
  const chosen = { ...answers.chosen };
  const holder = (roles: Roles, key: string): [number, ColumnRole] | undefined =>
    [...roles].find(([, role]) => COLUMN_KEYS[role] === key);
  const wasEstimate = holder(before, "low_column") ?? holder(before, "high_column");
  for (const key of new Set(Object.values(COLUMN_KEYS))) {
    if (!key) continue;
    const [old, now] = [holder(before, key), holder(after, key)];
    // Profits and weights that were guessed from their order must not move with another column.
    const isPinned = now && (key === "profit_column" || key === "mean_column");
    if (String(old) === String(now) && !isPinned) continue;
    chosen[key] = now?.[0] ?? 0;
    if (key === "spread_column") {
      chosen.spread = (["variance", "sd", "cv", "percent"] as const).find(
        (kind) => kind === now?.[1],
      );
    }
  }
  if (holder(after, "low_column") ?? holder(after, "high_column")) chosen.three_point = true;
  else if (wasEstimate) chosen.three_point = false;
  const ignored = [...answers.edits.ignored, ...before.keys()].filter(
    (column) => !after.has(column),
  );
  return { ...answers, chosen, edits: { ...answers.edits, ignored } };
}
