// What a clicker's two buttons do.

import { route } from "../state/route";
import { viewFragment } from "./link";
import { isPlaying, place, stepsPlayed, turnScene } from "./talk/playing";
import { VIEWS } from "./views";

/** Every state has a link, so a click that leaves the link as it was has reached an end. */
function position(): string {
  return isPlaying.peek() ? `${place.peek()} ${stepsPlayed.peek()}` : viewFragment.peek();
}

/** False at either end of the talk, or of the view's own path. */
export function click(direction: 1 | -1): boolean {
  const before = position();
  (isPlaying.peek() ? turnScene : VIEWS[route.peek()].click)?.(direction);
  return position() !== before;
}
