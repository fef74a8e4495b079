// The reference cases, through the very wasm file that the site ships.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { solve } from "../../npm/index.js";
import { initSync, Study } from "../../www/wasm/revpoint.js";

const cases = JSON.parse(readFileSync("tests/data/cases.json", "utf8"));

test("all 119 reference cases agree", () => {
  const shipped = readdirSync("dist/assets").find((name) => /^revpoint_bg.*\.wasm$/.test(name));
  initSync({ module: readFileSync(`dist/assets/${shipped}`) });
  expect(cases).toHaveLength(119);
  for (const expected of cases) {
    // Thousands of calls, for which expect is slow.
    const close = (actual, wanted) =>
      assert.ok(
        Math.abs(actual - wanted) <= 1e-9 * wanted,
        `${expected.name}: ${actual} is not ${wanted}`,
      );
    const found = new Study(expected.instance).numbers();
    for (const name of ["z_nc", "delta_l", "delta_u"]) close(found[name], expected[name]);
    close(found.z_nc_by_algorithm_1, expected.z_nc);
    expect(found.excluded).toEqual(expected.excluded);
    expect(found.steps.map((step) => step.order)).toEqual(expected.intervals.map((i) => i.order));
    found.steps.forEach((step, index) => {
      for (const name of ["from", "objective", "variance"]) {
        close(step[name], expected.intervals[index][name]);
      }
      const pairs = expected.reverse_points[index - 1]?.pairs ?? [];
      assert.deepEqual(step.pairs.toSorted(), pairs.toSorted());
    });
  }
});

test("the npm package's solve gives the reference bounds and optima, and clear errors", () => {
  const faults = cases.filter((expected) => {
    const found = solve(expected.instance, { bounds: true, exact: true });
    const pairs = [
      ...["z_nc", "z_p", "z_c"].map((name) => [found[name], expected[name]]),
      [found.exact.value, expected.z_opt],
    ];
    return (
      !found.exact.optimal ||
      !pairs.every(([actual, wanted]) => Math.abs(actual - wanted) <= 1e-6 * wanted)
    );
  });
  expect(faults).toEqual([]);
  expect(() => solve({ ...cases[0].instance, capacity: -1 })).toThrow(
    "capacity: must be more than 0",
  );
  expect(() => solve(cases[0].instance, { method: "slow" })).toThrow('must be "fast" or "paper"');
});
