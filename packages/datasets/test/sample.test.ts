import { expect, test } from "vitest";
import { alignSample } from "../src/index.ts";
import { rejection } from "./helpers.ts";
import { read } from "./tables.ts";

test("a sample's resources are matched by name", async () => {
  const problem = await read("reward,x,y\n1,1,1");
  const align = async (text) => alignSample(await read(text), problem, "f");
  expect([...(await align("Y,reward,x\n1,9,2\n3,9,4")).consumption]).toEqual([2, 1, 4, 3]);
  for (const text of ["reward,x,z\n1,1,1", "reward,x,y,z\n1,1,1,1"]) {
    expect(await rejection(align(text))).toContain("are not those of the orders");
  }
});
