// Putting a scene on show, and bringing back what was there before.

import { batch } from "@preact/signals";
import { sweeping, toggleSweep } from "../../figure/sweeping";
import { EXAMPLES } from "../../state/names";
import { isInScene } from "../../state/presenting";
import { begin, setOwnAside } from "../../state/problem";
import { enter } from "../../state/route";
import { unpackProblem } from "../../wasm/revpoint";
import { isWhole, queryOf, routeOf } from "../fragment";
import { openFragment, viewFragment } from "../link";
import { VIEWS } from "../views";
import { checkLink } from "./format";

/** Call `setAside` first, as this replaces the instance. If it throws, nothing has changed. */
export function putOnShow(link: string): void {
  checkLink(link);
  const packed = queryOf(link).get("i");
  const problem = packed ? unpackProblem(packed) : { instance: EXAMPLES[0].instance };
  if (sweeping.peek()) toggleSweep();
  batch(() => {
    // A short link changes only what it names, and a scene must not depend on the one before.
    if (!isWhole(link)) openFragment(`#/${routeOf(link)}?v=1`, begin, problem);
    openFragment(link, begin, problem);
  });
}

/** Returns a function that brings back the reader's instance, and their place in every view. */
export function setAside(): () => void {
  const [shown, wasInScene] = [viewFragment.peek(), isInScene.peek()];
  return batch(() => {
    // The lesson and the exercises have set the reader's own figure aside in their turn.
    enter("explore");
    const [ownFigure, restoreOwn] = [viewFragment.peek(), setOwnAside()];
    const parameters = Object.values(VIEWS).flatMap((view) => Object.values(view.parameters ?? {}));
    const places = parameters.map((parameter) => parameter.write());
    isInScene.value = true;
    openFragment(shown, begin, undefined);
    return () =>
      batch(() => {
        enter("explore");
        restoreOwn();
        isInScene.value = wasInScene;
        openFragment(ownFigure, begin, undefined);
        for (const [at, parameter] of parameters.entries()) {
          if (parameter.write() !== places[at]) parameter.read(places[at] ?? null);
        }
        openFragment(shown, begin, undefined);
      });
  });
}
