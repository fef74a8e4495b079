// Keeps the browser's address and the page's state in step.

import { effect } from "@preact/signals";
import { onLeaving } from "../state/history";
import { keptPart, loadKept } from "../state/kept";
import { messageOf, notice } from "../state/notice";
import { begin, ownProblem, replace } from "../state/problem";
import { route } from "../state/route";
import { type Problem, unpackProblem } from "../wasm/revpoint";
import {
  checkVersion,
  openFragment,
  packed,
  queryOf,
  routeOf,
  showsOwnInstance,
  viewFragment,
} from "./link";

/** Safari allows 100 changes of address in 30 seconds. */
const PAUSE_MS = 350;

let timer: number | undefined;
let latestPart: { problem: Problem; text: string } | undefined;

/** The parameters that stand for the reader's own instance. */
function instancePart(): string {
  const problem = ownProblem.peek();
  if (latestPart?.problem !== problem) {
    latestPart = { problem, text: packed.peek() ? `i=${packed.peek()}` : keptPart(problem) };
  }
  return latestPart.text;
}

/** Where the address leaves the reader's instance out, the tab's history holds it for a reload. */
function write(): void {
  clearTimeout(timer);
  timer = undefined;
  const [view, part] = [viewFragment.peek(), instancePart()];
  const [fragment, own] = showsOwnInstance(route.peek()) ? [`${view}&${part}`] : [view, part];
  try {
    if (location.hash !== fragment || history.state?.ownV1 !== own) {
      history.replaceState(own ? { ownV1: own } : null, "", fragment);
    }
  } catch {
    timer = window.setTimeout(write, 10 * PAUSE_MS);
  }
}

/** The instance that a fragment names, unless it names none, or the reader's present one. */
async function linkedProblem(fragment: string): Promise<Problem | undefined> {
  const query = queryOf(fragment);
  checkVersion(query);
  const part = ["changes", "rows", "kept", "i"]
    .flatMap((name) => (query.has(name) ? [`${name}=${query.get(name)}`] : []))
    .join("&");
  if (latestPart?.problem === ownProblem.peek() && latestPart.text === part) return undefined;
  if (query.has("kept")) return loadKept(query);
  const needsOne = query.has("v") && showsOwnInstance(routeOf(fragment));
  return query.has("i") || needsOne ? unpackProblem(query.get("i") ?? "") : undefined;
}

/** Before a reload, the reader may have had an instance that the address does not name. */
async function restoreOwnProblem(): Promise<void> {
  const own: unknown = history.state?.ownV1;
  const problem = typeof own === "string" && (await linkedProblem(`?${own}`));
  if (problem) begin(problem);
}

async function open(adopt: (problem: Problem) => void): Promise<void> {
  const fragment = location.hash;
  clearTimeout(timer);
  timer = undefined;
  try {
    const linked = await linkedProblem(fragment);
    // The reader has moved on while storage was being read.
    if (location.hash !== fragment) return;
    openFragment(fragment, adopt, linked);
    notice.value = undefined;
    write();
  } catch (error) {
    // The link stays in the address, to be mended, until something changes.
    notice.value = `This link cannot be opened (${messageOf(error)}). The page shows another instance instead.`;
  }
}

export async function keepAddressInStep(): Promise<void> {
  const loss = await restoreOwnProblem().catch(messageOf);
  await open(begin);
  if (loss) notice.value ??= `Your own instance could not be brought back (${loss}).`;
  let shown = [viewFragment.peek(), ownProblem.peek()];
  effect(() => {
    const now = [viewFragment.value, ownProblem.value];
    if (now.some((part, index) => part !== shown[index]))
      timer ??= window.setTimeout(write, PAUSE_MS);
    shown = now;
  });
  // A reload may follow the end of any gesture at once.
  for (const type of ["pointerup", "click", "keyup", "change", "focusout"]) {
    addEventListener(type, () => timer !== undefined && write());
  }
  addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "text" && timer !== undefined)
      write();
  });
  onLeaving(() => timer !== undefined && write());
  addEventListener("popstate", () => open(replace));
}
