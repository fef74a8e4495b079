// The reference cases, through the very wasm file that the site ships.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { initSync, Study } from "../../www/wasm/revpoint.js";

const cases = JSON.parse(readFileSync("tests/data/cases.json", "utf8"));

test("all 119 reference cases agree", () => {
  const shipped = readdirSync("dist/assets").find((name) => /^revpoint_bg.*\.wasm$/.test(name));
  initSync({ module: readFileSync(`dist/assets/${shipped}`) });
  expect(cases).toHaveLength(119);
  for (const expected of cases) {
    const close = (actual, wanted) =>
      expect(Math.abs(actual - wanted), expected.name).toBeLessThanOrEqual(1e-9 * wanted);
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
      expect(step.pairs.toSorted()).toEqual(pairs.toSorted());
    });
  }
});
