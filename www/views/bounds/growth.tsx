// The bounds as n grows in the paper's Example 1.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { IllustrationFigure } from "../../figure/IllustrationFigure";
import type { Panel } from "../../results/Panels";
import { seriesOf } from "../../results/series";
import { Failure } from "../../results/TaskStatus";
import { boardPart, useBoard } from "../../state/board";
import { plainText, Typeset } from "../../text/Typeset";
import { growthHeadline } from "../../wasm/revpoint";
import { Task, useTask } from "../../worker/Task";

/** The paper states Example 1 for 56 items and more. */
const SIZES = [56, 100, 150, 225, 300, 400, 500, 625, 750, 875, 1000];

const growthOf = boardPart(() => {
  const task = new Task(
    "growth",
    () => [],
    () => ({ input: SIZES, rest: 0 }),
  );
  const samples = computed(() => task.state.value.output ?? []);
  const headline = computed(() => growthHeadline(samples.value));

  return { task, samples, headline };
});

function Body(): JSX.Element {
  const { task, samples, headline } = useBoard(growthOf);
  useTask(task);
  return (
    <>
      <IllustrationFigure
        title="Example 1"
        label={`The bounds against the number of items. ${plainText(headline.value)}`}
        illustration={() => ({
          results: {
            chart: {
              titles: ["**Profit in Example 1**: two bounds grow like $√{n}$", "**Profit**"],
              x_name: "number of items $n$",
              x_range: [0, 1000],
              spacing: ["linear", "linear"],
              series: seriesOf(samples.value),
            },
          },
        })}
      />
      <Failure error={task.state.value.error} />
    </>
  );
}

export const growth: Panel = {
  tab: "Growth",
  Headline: () => <Typeset text={useBoard(growthOf).headline.value} />,
  Body,
};
