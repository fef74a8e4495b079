// The ways to change the instance.

import { batch } from "@preact/signals";
import type { Gesture } from "../ui/editing";
import { grouped } from "../ui/numbers";
import { type ItemRow, mostItems, type Problem, type Risk } from "../wasm/revpoint";
import { keepIdentity, withItem, withoutItem } from "./identity";
import { nameAfterEdit } from "./names";
import { notice } from "./notice";
import { commit, instance, problem, replace, solved } from "./problem";
import { light, resetView, suitAxis, zoom } from "./view";

export type ItemNumber = "profit" | "mean" | "variance" | "sd";

export function load(next: Problem): void {
  batch(() => {
    replace(next);
    resetView(next);
    suitAxis();
    notice.value = undefined;
  });
}

export function setCapacity(capacity: number, gesture?: Gesture): void {
  const name = nameAfterEdit(instance.peek().name);
  commit({ ...problem.peek(), instance: { ...instance.peek(), name, capacity } }, gesture);
}

export function setRisk(risk: Risk, gesture?: Gesture): void {
  commit({ ...problem.peek(), instance: { ...instance.peek(), risk } }, gesture);
}

export function renameInstance(name: string): void {
  const now = instance.peek();
  if (name === (now.name ?? "")) return;
  commit({ ...problem.peek(), instance: { ...now, name: name || undefined } });
}

/** Edited items no longer follow from a seed, so the recipe goes. */
function withItems(items: ItemRow[]): Problem {
  return { instance: { ...instance.peek(), name: nameAfterEdit(instance.peek().name), items } };
}

function changeItem(index: number, change: (item: ItemRow) => ItemRow, gesture?: Gesture): void {
  const { items } = instance.peek();
  const item = items[index];
  if (item) commit(withItems(keepIdentity(items, items.with(index, change(item)))), gesture);
}

export function itemNumber(item: ItemRow, which: ItemNumber): number {
  if (which === "variance") return item.variance ?? (item.sd ?? 0) ** 2;
  if (which === "sd") return item.sd ?? Math.sqrt(item.variance ?? 0);
  return item[which];
}

export function setItemNumber(
  index: number,
  which: ItemNumber,
  value: number,
  gesture?: Gesture,
): void {
  const isSpread = which === "variance" || which === "sd";
  const change = (item: ItemRow): ItemRow => {
    const { variance: _variance, sd: _sd, ...withoutSpread } = item;
    return { ...(isSpread ? withoutSpread : item), [which]: value };
  };
  changeItem(index, change, gesture);
}

export function renameItem(index: number, name: string, gesture?: Gesture): void {
  changeItem(index, ({ name: _old, ...rest }) => (name ? { name, ...rest } : rest), gesture);
}

export function setAllProfits(profit: number): void {
  const { items } = instance.peek();
  const edited = items.map((item) => ({ ...item, profit }));
  batch(() => {
    commit(withItems(keepIdentity(items, edited)));
    zoom.value = undefined;
  });
}

/** Appends, so that every other item keeps its number. */
function append(item: ItemRow): void {
  const { items } = instance.peek();
  if (items.length < mostItems()) commit(withItems(withItem(items, item)));
  else notice.value = `The page takes up to ${grouped(mostItems())} items.`;
}

/** The new curve crosses another near the window, which a zoom could keep out of sight. */
export function addItem(): void {
  batch(() => {
    append(solved.peek().newItem());
    zoom.value = undefined;
  });
}

export function duplicateItem(index: number): void {
  const item = instance.peek().items[index];
  if (item) append(item);
}

export function removeItem(index: number): void {
  // A row that is removed under the pointer never reports that the pointer has left it.
  light([]);
  replace(withItems(withoutItem(instance.peek().items, index)));
}
