// Keeps the browser's address and the page's state in step.

import { batch, effect } from "@preact/signals";
import { onLeaving } from "../state/history";
import { keptPart, loadKept } from "../state/kept";
import { messageOf, notice } from "../state/notice";
import { begin, ownProblem, revisit } from "../state/problem";
import { route } from "../state/route";
import { type Problem, unpackProblem } from "../wasm/revpoint";
import { checkVersion, isWhole, queryOf, routeOf } from "./fragment";
import { framing, openFragment, openFraming, packed, showsOwnInstance, viewFragment } from "./link";
import { isTalkLink, playLinked, talkAddress, talkEntry } from "./talk/links";
import { isPlaying, place, stepsPlayed, stopPlaying, talk } from "./talk/playing";
import { isVisiting } from "./talk/visiting";

/** Safari allows 100 changes of address in 30 seconds. */
const PAUSE_MS = 350;

let timer: number | undefined;
let writtenAt = 0;
let latestPart: { problem: Problem; text: string } | undefined;

/** The parameters that stand for the reader's own instance. */
function instancePart(): string {
  // A talk has set that instance aside.
  if (isPlaying.peek() && latestPart) return latestPart.text;
  const problem = ownProblem.peek();
  if (latestPart?.problem !== problem) {
    latestPart = { problem, text: packed.peek() ? `i=${packed.peek()}` : keptPart(problem) };
  }
  return latestPart.text;
}

/** What the address leaves out, the tab's history holds for a reload. */
function entry(): [fragment: string, state: object | null] {
  const ownV1 = instancePart();
  if (isPlaying.peek()) return [talkAddress(framing.peek()), { ownV1, ...talkEntry() }];
  const view = viewFragment.peek();
  return showsOwnInstance(route.peek()) ? [`${view}&${ownV1}`, null] : [view, { ownV1 }];
}

function cancelWrite(): void {
  clearTimeout(timer);
  timer = undefined;
}

function write(): void {
  cancelWrite();
  if (isVisiting.peek()) return;
  writtenAt = performance.now();
  const [fragment, state] = entry();
  try {
    const isHeld = JSON.stringify(history.state) === JSON.stringify(state);
    if (location.hash !== fragment || !isHeld) history.replaceState(state, "", fragment);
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
  cancelWrite();
  try {
    if (isTalkLink(fragment)) {
      instancePart();
      openFraming(fragment);
      playLinked(fragment, history.state);
    } else {
      // A short link, as in the header, changes the view of the scene and stays in the talk.
      if (isWhole(fragment) || !fragment) stopPlaying();
      // Leaving the talk has asked for a new address, which would replace the one being read.
      cancelWrite();
      const linked = await linkedProblem(fragment);
      // The reader has moved on while storage was being read.
      if (location.hash !== fragment) return;
      batch(() => {
        openFragment(fragment, adopt, linked);
        openFraming(fragment);
      });
    }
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
  const addressed = (): unknown[] => {
    const inTalk = isPlaying.value && [talk.value, place.value, stepsPlayed.value];
    return [isVisiting.value, ...(inTalk || [viewFragment.value, ownProblem.value])];
  };
  let shown = addressed();
  effect(() => {
    const now = addressed();
    if (now.some((part, index) => part !== shown[index]))
      timer ??= window.setTimeout(write, writtenAt + PAUSE_MS - performance.now());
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
  onLeaving(write);
  addEventListener("popstate", () => {
    notice.value = undefined;
    void open(revisit);
  });
}
