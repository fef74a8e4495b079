// Table 1 as two charts, with the rerun drawn over the paper's curves.

import type { JSX } from "preact";
import { IllustrationFigure } from "../../figure/IllustrationFigure";
import { design, measured, measuredLike, PUBLISHED } from "../../shell/study";
import { plainText, Typeset } from "../../text/Typeset";
import { type Illustration, type Series, studyHeadlines, type Text } from "../../wasm/revpoint";

type Plotted = "reverse_points" | "candidates" | "algorithm_1_seconds" | "fast_seconds";
type Curve = [name: string, field: Plotted, dashes: number];
type Row = { family: string; items: number } & Partial<Record<Plotted, number>>;

/** The families in the charts. SS is left out: it has no reverse points. */
const FAMILIES = ["sc", "ic"];

function headlines(): ReturnType<typeof studyHeadlines> {
  return studyHeadlines({
    rows: PUBLISHED.filter((row) => FAMILIES.includes(row.family)).map((paper) => ({
      paper,
      here: measuredLike(paper),
    })),
    has_same_design: design.value.rho === 0.9 && !design.value.as_printed,
  });
}

function chart(title: string, curves: Curve[]): Illustration {
  const isRerun = measured.value.length > 0;
  const series = FAMILIES.flatMap((family) =>
    curves.map(([name, field, dashes]): Series => {
      const points = (rows: Row[]): [number, number][] =>
        rows.flatMap((row): [number, number][] =>
          row.family === family && row[field] ? [[row.items, row[field]]] : [],
        );
      return {
        name: `${family.toUpperCase()} ${name}`,
        tone: family === "sc" ? "polyhedral" : "convex",
        dashes,
        points: points(isRerun ? measured.value : PUBLISHED),
        published: isRerun ? points(PUBLISHED) : [],
      };
    }),
  );
  const keys = isRerun
    ? [": bands as published, dots measured here", ": paper’s bands, our dots"]
    : [", as published"];
  return {
    results: {
      chart: {
        titles: keys.map((key) => `**${title}**${key}`),
        x_name: "number of items $n$",
        x_range: [80, 6000],
        spacing: ["log", "log"],
        series,
      },
    },
  };
}

function Chart(props: { title: string; headline: Text; curves: Curve[] }): JSX.Element {
  const { title, headline, curves } = props;
  return (
    <section class="panel" aria-label={title}>
      <p class="headline">
        <Typeset text={headline} />
      </p>
      <IllustrationFigure
        title={title}
        label={`${title} against the number of items, as in Table 1. ${plainText(headline)}`}
        illustration={() => chart(title, curves)}
      />
    </section>
  );
}

export function Counts(): JSX.Element {
  const curves: Curve[] = [
    ["all", "reverse_points", 0],
    ["in window", "candidates", 3],
  ];
  return <Chart title="Reverse points" headline={headlines().counts} curves={curves} />;
}

export function Times(): JSX.Element {
  const curves: Curve[] = [
    ["Alg. 1", "algorithm_1_seconds", 0],
    ["fast", "fast_seconds", 3],
  ];
  return <Chart title="Seconds to solve" headline={headlines().times} curves={curves} />;
}
