import { expect, test } from "vitest";
import { portableMath } from "../src/index.ts";
import { digestOf, mathArguments } from "./math-arguments.ts";

// These are the hashes of Node's own Math on x86-64, on which stored results rest.
const PINNED = {
  exp: "43cef76d7064",
  log: "072cf2692ccc",
  sin: "821444612a17",
  cos: "feb2959d9d4c",
};
const ARGUMENTS = mathArguments(1, 30_000);

test.each(Object.entries(PINNED))("%s has the bits of Node's on x86-64", (name, pinned) => {
  expect(digestOf(ARGUMENTS.map(portableMath()[name]))).toBe(pinned);
});

test("the copy of Math replaces four functions, and leaves the program's own alone", () => {
  const { exp } = Math;
  const copy = portableMath();
  const replaced = Object.getOwnPropertyNames(Math).filter((name) => copy[name] !== Math[name]);
  expect(replaced.sort()).toEqual(Object.keys(PINNED).sort());
  expect(Math.exp).toBe(exp);
});

test.each(Object.keys(PINNED))("%s converts its argument as Math's does", (name) => {
  const given = ["0", null, false, undefined, "x"];
  expect(given.map(portableMath()[name])).toEqual(given.map(Math[name]));
});
