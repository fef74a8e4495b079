import type { JSX } from "preact";
import { Editor } from "../editor/Editor";
import { SweepFigure } from "../figure/SweepFigure";
import { display } from "../state/view";
import { ResultPanel } from "./ResultPanel";
import { Sentence } from "./Sentence";
import { StepTable } from "./StepTable";
import { Toolbar } from "./Toolbar";

export function Explore(): JSX.Element {
  return (
    <main class="workspace">
      <section class="stage" aria-label="The sweep of δ">
        <Sentence />
        {display.value === "figure" ? <SweepFigure /> : <StepTable />}
        <Toolbar />
      </section>
      <div class="sidebar">
        <Editor />
        <ResultPanel />
      </div>
    </main>
  );
}
