import { expect, test } from "vitest";
import { capacityHints } from "../src/index.ts";
import { rejection } from "./helpers.ts";
import { read } from "./tables.ts";

const twelve = (header, row) =>
  [header, ...Array.from({ length: 12 }, (_, k) => row(k))].join("\n");

test.each([
  ["guest", (k) => `Guest ${k}`, "guest (text)"],
  ["id", (k) => 7 * k, "id (an id)"],
  ["BookingID", (k) => 7 * k, "BookingID (an id)"],
  ["Order No.", (k) => 500 + k, "Order No. (an id)"],
  ["year", () => 2017, "year (a year)"],
  ["arrival", (k) => `2017-08-${10 + k}`, "arrival (text)"],
  ["notes", () => "", "notes (empty)"],
  ["", (k) => k, "column 1 (an index)"],
])("the column %j is no resource, and a note says so", async (name, cell, note) => {
  const { resources, notes } = await read(twelve(`${name},reward,x`, (k) => `${cell(k)},5,1`));
  expect(resources).toEqual(["x"]);
  expect(notes.join("\n")).toContain(`columns left out: ${note}.`);
});

test("a column that may be an id is settled by the user", async () => {
  const text = twelve("ticket,reward,x,guest", (k) => `${90_000 + 3 * k},5,1,Ann`);
  expect(await rejection(read(text))).toMatch(/:1: column "ticket": .* an id.*--ignore "ticket"/);
  for (const [options, resources] of [
    [{ ignore: ["tick*"] }, ["x"]],
    [{ resources: ["X"] }, ["x"]],
    [capacityHints("x=3"), ["x"]],
    [capacityHints("3,4"), ["ticket", "x"]],
  ]) {
    expect((await read(text, options)).resources).toEqual(resources);
  }
});

test.each([
  ["grams", (k) => 10_000 + 7 * k],
  ["size", (k) => k + 1],
  ["line", (k) => 1 + (k % 3)],
])("in a table of numbers alone, the id-like column %j stays a resource", async (name, cell) => {
  const text = twelve(`${name},reward,x`, (k) => `${cell(k)},5,1`);
  const { resources, notes } = await read(text, capacityHints("3"));
  expect(resources).toEqual([name, "x"]);
  expect(notes.at(-1)).toMatch(
    RegExp(`warning: "${name}" counts as a resource.*--ignore "${name}"`),
  );
});
