import type { JSX } from "preact";
import { moveCursor, resetZoom, ZOOM_STEP, zoomBy } from "../figure/cursor";
import { sweeping, toggleSweep } from "../figure/sweeping";
import { axis, display, reading, setAxis, zoom } from "../state/view";
import { Choice } from "../ui/Choice";
import { IconButton } from "../ui/IconButton";
import { LayerMenu } from "./LayerMenu";

/** Without `jumps` it only sweeps, and gives no reverse point away. */
export function Transport({ jumps = true }: { jumps?: boolean }): JSX.Element {
  const { previous, next } = reading.value;
  return (
    <div class="tools">
      {jumps && (
        <IconButton
          icon="left"
          label="Previous reverse point"
          text="Previous"
          disabled={previous === undefined}
          onClick={() => moveCursor(previous)}
        />
      )}
      {display.value === "figure" && (
        <IconButton
          icon={sweeping.value ? "pause" : "play"}
          label={sweeping.value ? "Pause" : "Sweep"}
          text={sweeping.value ? "Pause" : "Sweep"}
          onClick={toggleSweep}
        />
      )}
      {jumps && (
        <IconButton
          icon="right"
          label="Next reverse point"
          text="Next"
          iconLast
          disabled={next === undefined}
          onClick={() => moveCursor(next)}
        />
      )}
    </div>
  );
}

export function AxisChoice(): JSX.Element {
  return (
    <Choice
      label="Axis"
      options={{ linear: "$δ$", log: "log $δ$", straight: "straightened" }}
      value={axis.value}
      onChange={setAxis}
    />
  );
}

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar">
      <Transport />
      {display.value === "figure" && (
        <>
          <div class="tools">
            <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(ZOOM_STEP)} />
            <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(1 / ZOOM_STEP)} />
            <IconButton icon="fit" label="Reset zoom" disabled={!zoom.value} onClick={resetZoom} />
          </div>
          <AxisChoice />
          <LayerMenu />
        </>
      )}
      <Choice
        label="Show as"
        options={{ figure: "Figure", table: "Table" }}
        value={display.value}
        onChange={(next) => {
          display.value = next;
        }}
      />
    </div>
  );
}
