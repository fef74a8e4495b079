import { beforeEach, expect, test } from "vitest";
import {
  addItem,
  removeItem,
  renameInstance,
  setCapacity,
  setItemNumber,
  setRisk,
} from "../../www/state/edits";
import {
  begin,
  exampleNamed,
  identity,
  instanceName,
  problem,
  revisit,
  setOwnAside,
  showTemporarily,
  undo,
} from "../../www/state/problem";
import { choose, other, tickedParameter } from "../../www/views/packing/selection";
import { generated } from "../../www/wasm/revpoint";

const fresh = (name) => structuredClone({ instance: exampleNamed(name).instance });
const styles = () => [...identity.value.styles];

beforeEach(() => begin(fresh("Example 2")));

test("an example has its own name only with its own data", () => {
  setCapacity(9);
  expect(instanceName.value).toBe("Example 2: three curves (edited)");
  renameInstance("Example 2: three curves");
  expect(instanceName.value).toBe("Example 2: three curves (edited)");
  setCapacity(8);
  expect(instanceName.value).toBe("Example 2: three curves");
  renameInstance("Mine");
  setCapacity(9);
  expect(instanceName.value).toBe("Mine");
});

test("an edited example from an earlier release's link is marked too", () => {
  const linked = fresh("Example 2");
  linked.instance.items.pop();
  begin(linked);
  expect(instanceName.value).toBe("Example 2: three curves (edited)");
});

test("a generated instance is marked once the generator would not give it", () => {
  for (const edit of [() => setCapacity(9), () => setItemNumber(0, "mean", 1), addItem]) {
    begin(generated({ family: "sc", items: 5, seed: 3 }));
    setRisk({ model: "normal", rho: 0.8 });
    expect(instanceName.value).toBe("SC, n = 5, seed 3");
    edit();
    edit();
    expect(instanceName.value).toBe("SC, n = 5, seed 3 (edited)");
  }
});

test("items keep their styles, and a new item takes a free one", () => {
  removeItem(0);
  setItemNumber(0, "mean", 2.9);
  expect(styles()).toEqual([1, 2]);
  addItem();
  addItem();
  expect(styles()).toEqual([1, 2, 0, 3]);
  const linked = structuredClone(problem.value);
  for (let step = 0; step < 4; step++) undo();
  expect(styles()).toEqual([0, 1, 2]);
  revisit(linked);
  expect(styles()).toEqual([1, 2, 0, 3]);
});

test("twelve items that are left of a longer list all look different", () => {
  begin(generated({ family: "sc", items: 14, seed: 1 }));
  removeItem(5);
  removeItem(5);
  expect(styles()).toEqual([0, 1, 2, 3, 4, 7, 8, 9, 10, 11, 5, 6]);
});

test("ticks follow their items, and never pass to a new one", () => {
  choose([0, 2]);
  removeItem(1);
  expect(other.value.items).toEqual([0, 1]);
  removeItem(1);
  addItem();
  expect(other.value.items).toEqual([0]);
  for (let step = 0; step < 3; step++) undo();
  expect(other.value.items).toEqual([0, 2]);
});

test("another instance on show has its own ticks, and leaves the reader's alone", () => {
  choose([0, 2]);
  setItemNumber(0, "mean", 1);
  showTemporarily(fresh("Two peaks"));
  expect(other.value).toBeUndefined();
  tickedParameter.read("4");
  expect(other.value.items).toEqual([3]);
  showTemporarily(undefined);
  const bringBack = setOwnAside();
  begin(fresh("Example 2"));
  tickedParameter.read(null);
  bringBack();
  expect(other.value.items).toEqual([0, 2]);
});

test("a safe packing is called so only for the numbers that it was found for", () => {
  choose([0], "safe");
  renameInstance("Mine");
  expect(other.value.origin).toBe("safe");
  setCapacity(7);
  expect(other.value.origin).toBe("own");
  undo();
  expect(other.value.origin).toBe("safe");
});
