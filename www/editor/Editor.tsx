import type { JSX } from "preact";
import { CapacityControl } from "./CapacityControl";
import { ExamplePicker } from "./ExamplePicker";
import { ItemTable } from "./ItemTable";
import { RiskControl } from "./RiskControl";

export function Editor(): JSX.Element {
  return (
    <div class="editor">
      <ExamplePicker />
      <ItemTable />
      <CapacityControl />
      <RiskControl />
    </div>
  );
}
