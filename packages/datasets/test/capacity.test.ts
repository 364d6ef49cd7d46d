import { InputError } from "@regretlab/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { capacityHints, resolveCapacity } from "../src/index.ts";
import { damaged, PIECES, runs } from "./damage.ts";
import { refusal } from "./helpers.ts";
import { ROWS, read, textOf } from "./tables.ts";

test("capacities are one for all, a list, or by name", async () => {
  const problem = await read("reward,x,y\n1,1,1");
  const capacity = (flag) => [...resolveCapacity(problem, flag, "f")];
  expect(["3", "0, 2.5", "Y=1,x=2", "y=1,*=2"].map(capacity)).toEqual([
    [3, 3],
    [0, 2.5],
    [2, 1],
    [2, 1],
  ]);
  for (const [flag, cause] of [
    ["1,2,3", "3 values, but f has 2 resources (x, y)"],
    ["1,", "not a number"],
    ["-1", "not a number from 0 up"],
    ["1,000", "write 1000 for 1,000"],
    ["x=1,500,y=3", "write 1000 for 1,000"],
    ["x=1", 'it lacks "y"'],
    ["x=1,X=2", "given twice"],
    [undefined, "give --capacity"],
  ]) {
    expect(refusal(() => capacity(flag))).toContain(cause);
  }
});

test("a damaged --capacity gives amounts or a message", async () => {
  const problem = await read(textOf(ROWS));
  const property = fc.property(damaged("seats=10,m*=2.5", [...PIECES, "=", "*"]), (flag) => {
    try {
      capacityHints(flag);
      return resolveCapacity(problem, flag, "f").every(
        (amount) => amount >= 0 && amount < Infinity,
      );
    } catch (error) {
      return error instanceof InputError && error.message.startsWith("--capacity");
    }
  });
  fc.assert(property, runs(1000));
});
