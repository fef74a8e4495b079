import type { JSX } from "preact";
import { IllustrationFigure } from "../figure/IllustrationFigure";
import { slideDelta } from "../figure/slideDelta";
import { delta } from "../state/view";

export function Shortcut(): JSX.Element {
  return (
    <IllustrationFigure
      class="companion"
      title="Shortcut"
      label="The variance of the fill against δ, with the staircase that narrows the window"
      illustration={() => ({ shortcut: { delta: delta.value } })}
      gestures={slideDelta}
    />
  );
}
