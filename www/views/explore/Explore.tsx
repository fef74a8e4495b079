import type { JSX } from "preact";
import { Editor } from "../../editor/Editor";
import { Sentence } from "../../figure/Sentence";
import { SweepFigure } from "../../figure/SweepFigure";
import { companion, display, showsLowerBound, showsObjective } from "../../state/view";
import type { SweepView } from "../../wasm/revpoint";
import { markedView } from "../../working/marks";
import { Intro } from "./Intro";
import { ItemPlane } from "./ItemPlane";
import { ResultPanel } from "./ResultPanel";
import { Shortcut } from "./Shortcut";
import { StepTable } from "./StepTable";
import { Toolbar } from "./Toolbar";
import { WhyPlane } from "./WhyPlane";
import { Working } from "./Working";

function adjust(): SweepView {
  const withLowerBound = showsLowerBound.value &&
    showsObjective.value && { lower_bound: 1, objective_emphasis: 0.45 };
  return { ...withLowerBound, ...markedView() };
}

export function Explore(): JSX.Element {
  const [beside, shown] = [companion.value, display.value];
  return (
    <main class="workspace explore">
      <section class="stage" aria-label="The sweep of δ">
        <Intro />
        <Sentence />
        {shown === "table" ? (
          <StepTable />
        ) : (
          <div class={shown === "working" ? "figures with-working" : "figures"}>
            <SweepFigure adjust={adjust} />
            {beside === "why" && <WhyPlane />}
            {beside === "plane" && <ItemPlane />}
            {beside === "shortcut" && <Shortcut />}
            {shown === "working" && <Working />}
          </div>
        )}
        <Toolbar />
      </section>
      <div class="sidebar">
        <Editor />
        <ResultPanel />
      </div>
    </main>
  );
}
