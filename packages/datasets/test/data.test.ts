import { expect, test } from "vitest";
import { refusal, rejection } from "../../study/test/example.ts";
import { alignSample, capacityHints, resolveCapacity } from "../src/index.ts";
import { plain, read, readAll } from "./tables.ts";

test.each([
  "time,reward,x,y\n1,5,2,0\n1,-1.5,0.5,3\n",
  '\uFEFFx, Reward ,"y",TIME\r\n2,5,,1\r\n\r\n.5,"-15e-1",+3,1\r\n,,,\r\n',
  "time,reward,x,y,,\n1,5,2,,,\n1,-1.5,0.5,3\n",
  "time\treward\tx\ty\n1\t5\t2\t\n1\t-1.5\t0.5\t3",
])("a table is read by its header: %j", async (text) => {
  expect(plain(await read(text))).toEqual({
    resources: ["x", "y"],
    rewards: [5, -1.5],
    consumption: [2, 0, 0.5, 3],
    times: [1, 1],
  });
});

test("an OR-Library file has its consumptions resource by resource", async () => {
  const [first, second] = await readAll(" 2\n3 2 0\n 7 8\n9 1 2 3\n4 5 6 10 20\n1 1 5 5 1 1");
  expect(plain(first)).toEqual({
    resources: ["1", "2"],
    rewards: [7, 8, 9],
    consumption: [1, 4, 2, 5, 3, 6],
  });
  expect([[...first.capacity], [...second.capacity]]).toEqual([[10, 20], [1]]);
});

test.each([
  ["", 1, "no orders"],
  ["reward,x\n", 1, "no orders"],
  ["rewards,x\n1,1", 1, 'no column "reward". Did you mean "rewards"? --reward NAME'],
  ["time,reward\n1,1", 1, "no column for a resource"],
  ["reward,,x\n1,1,1", 1, "column 2 has numbers but no name"],
  ["reward,x,X\n1,1,1", 1, '"X" is given twice'],
  ["reward,x\n1,1\n\n1,5,1", 4, "the row has 3 cells, but the header has 2"],
  ["reward,x\n1,1\n5", 3, "the row has 1 cell, but"],
  ["reward,x,y\n1,1,1\n1,5", 3, "the row has 2 cells, but the header has 3"],
  ["reward,x,\n1,5,1", 1, "column 3 has numbers but no name"],
  ["reward,x\n0x10,1", 2, '"0x10" is not a number'],
  ["reward,x\n1e999,1", 2, '"1e999" is not a number'],
  ["reward,x\n1,1\n2,#N/A", 3, 'column "x": "#N/A" is not a number'],
  ["reward,x\n5 €,1\n6 $,1", 3, '"6 $" is in another unit than "5 €" in row 2'],
  ['reward,note,x\n1,"two\nlines",1\nmany,b,1', 4, '"many" is not a number'],
  ['reward,x\n1,"1', 2, "not valid CSV"],
  ["1\n2 1 0\n5 6\n1 1", 4, "ends before the capacities of problem 1"],
  ["1\n2 1 0\n5 x\n1 1 1", 3, '"x" is not a number, in the rewards of problem 1'],
  ["1\n1 1 0\n5 1 1\n9", 4, "more follows problem 1"],
  ["1\n1 1 0\n5 1 -1", 3, "cannot be negative"],
  ["1\n999999999999 5 0", 2, "too short"],
])("%j is refused", async (text, line, cause) => {
  const message = await rejection(read(text));
  expect(message).toContain(`file:${line}: `);
  expect(message).toContain(cause);
});

test.each([
  ["# number of time periods\n2\n", "an airline network, which is a model"],
  ["1\n1\n1 0 5\n1\n1 0 0 9\n0 [ 1 0 0 ] 0.5\n", "model: { file: "],
  ["<html><table>", "HTML or XML"],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), "an old .xls workbook"],
  [Buffer.from("1f8b0800", "hex"), "gzip"],
])("a file of another kind is named: %j", async (content, kind) => {
  expect(await rejection(read(content))).toContain(kind);
});

test("times are not looked at where they are not needed", async () => {
  const { rewards, consumption, times } = plain(
    await read("time,reward,x\nMonday,2,3", { times: false }),
  );
  expect([rewards, consumption, times]).toEqual([[2], [3], undefined]);
});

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
])("in a bare table of numbers, the doubtful column %j stays a resource", async (name, cell) => {
  const text = twelve(`${name},reward,x`, (k) => `${cell(k)},5,1`);
  const { resources, notes } = await read(text, capacityHints("3"));
  expect(resources).toEqual([name, "x"]);
  expect(notes.at(-1)).toMatch(
    RegExp(`warning: "${name}" counts as a resource.*--ignore "${name}"`),
  );
});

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

test("a sample's resources are matched by name", async () => {
  const problem = await read("reward,x,y\n1,1,1");
  const align = async (text) => alignSample(await read(text), problem, "f");
  expect([...(await align("Y,reward,x\n1,9,2\n3,9,4")).consumption]).toEqual([2, 1, 4, 3]);
  for (const text of ["reward,x,z\n1,1,1", "reward,x,y,z\n1,1,1,1"]) {
    expect(await rejection(align(text))).toContain("are not those of the orders");
  }
});
