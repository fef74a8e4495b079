import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Exhibit, exhibits } from "../figure/exhibits";
import { notice } from "../state/notice";
import { study } from "../state/problem";
import { shade } from "../state/theme";
import { delta } from "../state/view";
import { Choice } from "../ui/Choice";
import { Dialog } from "../ui/Dialog";
import { Easel, type Sheet } from "../wasm/revpoint";
import { download } from "./download";

function sheetOf({ element }: Exhibit, pixelRatio: number): Sheet {
  const { clientWidth: width = 1000, clientHeight: height = 660 } = element() ?? {};
  return { width, height, pixel_ratio: pixelRatio, shade: shade.peek() };
}

function ending({ title }: Exhibit, format: string): string {
  return `-${title.toLowerCase().replaceAll(" ", "-")}.${format}`;
}

function savePng(exhibit: Exhibit, pixelRatio: number): void {
  const canvas = document.createElement("canvas");
  const easel = new Easel(canvas);
  easel.print(sheetOf(exhibit, pixelRatio), study.peek(), exhibit.picture());
  easel.free();
  canvas.toBlob((image) => {
    if (image) download(image, ending(exhibit, "png"));
    else notice.value = "This browser cannot make an image that large. Try a smaller size.";
  });
}

function Row({
  title,
  formats,
}: {
  title: string;
  formats: Record<string, () => void>;
}): JSX.Element {
  return (
    <div class="row-between">
      <b>{title}</b>
      <div class="dialog-buttons">
        {Object.entries(formats).map(([format, save]) => (
          <button
            key={format}
            type="button"
            class="button"
            aria-label={`${title} as ${format}`}
            onClick={save}
          >
            {format}
          </button>
        ))}
      </div>
    </div>
  );
}

function formatsOf(exhibit: Exhibit, pixelRatio: number): Record<string, () => void> {
  const picture = exhibit.picture();
  return {
    PNG: () => savePng(exhibit, pixelRatio),
    SVG: () => download(study.peek().svg(sheetOf(exhibit, 1), picture), ending(exhibit, "svg")),
    ...("sweep" in picture && {
      TeX: () => download(study.peek().tex(picture.sweep), ending(exhibit, "tex")),
    }),
  };
}

export function ExportDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [size, setSize] = useState("2");
  return (
    <Dialog title="Export" onClose={onClose}>
      {exhibits.value.map((exhibit) => (
        <Row key={exhibit.title} title={exhibit.title} formats={formatsOf(exhibit, Number(size))} />
      ))}
      {exhibits.value.length > 0 && (
        <div class="row-between">
          <span class="note">PNG size</span>
          <Choice
            label="PNG size"
            options={{ 1: "1×", 2: "2×", 3: "3×", 4: "4×" }}
            value={size}
            onChange={setSize}
          />
        </div>
      )}
      <Row
        title="Instance"
        formats={{
          JSON: () => download(study.peek().json(), ".json"),
          CSV: () => download(study.peek().csv(), ".csv"),
        }}
      />
      <Row
        title="Table of steps"
        formats={{ CSV: () => download(study.peek().stepsCsv(delta.peek()), "-steps.csv") }}
      />
      <p class="note">
        Figures are saved as they stand on screen. TeX is a pgfplots file with the curves as
        formulas. Where the steps run into thousands, their table starts at the cursor.
      </p>
    </Dialog>
  );
}
