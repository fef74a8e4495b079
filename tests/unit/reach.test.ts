import { expect, test } from "vitest";
import { reachWarning } from "../../www/app/reach";

const warning = (host) => reachWarning(new URL(`http://${host}/`));

test("an address that others cannot open gets a warning that says who can", () => {
  expect(warning("[::1]:80")).toContain("Nobody else");
  expect(warning("192.168.1.4")).toContain("only on this network");
  expect(["example.org", "127.example.org"].map(warning)).toEqual([undefined, undefined]);
});
