// Instances too large for a link, kept in this browser under a name that the address holds.

import { createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";
import type { Problem } from "../wasm/revpoint";

const MOST_KEPT = 20;

let store: UseStore | undefined;

function shelf(): UseStore {
  store ??= createStore("revpoint-v1", "problems");
  return store;
}

/** Names sort by age. A fresh one never overwrites what another tab or visit has kept. */
export function freshName(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

export async function shelve(name: string, problem: Problem): Promise<void> {
  await set(name, problem, shelf());
  await delMany(
    (await keys(shelf())).slice(0, -MOST_KEPT).filter((old) => old !== name),
    shelf(),
  );
}

export async function unshelve(name: string): Promise<Problem> {
  const problem = await get<Problem>(name, shelf());
  if (problem) return problem;
  throw new Error(
    "its instance was too large for a link, and is kept only in the browser that made it",
  );
}
