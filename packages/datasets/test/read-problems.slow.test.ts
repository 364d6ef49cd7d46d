import fc from "fast-check";
import { expect, test } from "vitest";
import { readProblems } from "../src/index.ts";
import { damaged, damagedBytes, survives } from "./damage.ts";
import { rejection } from "./helpers.ts";
import { partsOf, plain, ROWS, read, readAll, textOf, withColumn, zipped } from "./tables.ts";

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

async function hasWholeOrders(file, options) {
  for (const { orders, resources } of await readProblems(file, { times: true, ...options })) {
    const { count, rewards, consumption, times = [] } = orders;
    expect(count).toBeGreaterThan(0);
    expect([rewards.length, consumption.length]).toEqual([count, count * resources.length]);
    expect([...rewards, ...consumption, ...times].every(Number.isFinite)).toBe(true);
    expect([...times]).toEqual([...times].sort((a, b) => a - b));
  }
}

const SETTINGS = fc.record(
  {
    decimal: fc.constantFrom("point", "comma"),
    dates: fc.constantFrom("dmy", "mdy", "ymd", "serial"),
    totals: fc.constantFrom("skip", "keep"),
    emptyReward: fc.constantFrom("skip", "zero"),
    unsorted: fc.constantFrom("sort", "keep"),
  },
  { requiredKeys: [] },
);

const DATED = withColumn(0, ["03/04/2017 10:00", "4 Apr 2017", "2017-04-25"]);
const LOCALIZED = `Log\n${textOf(DATED, ";")}`.replace("1200.5", '"1.200,50 €"');
const SHEET = partsOf({ Log: withColumn(0, [{ xml: 's="1"><v>42828</v>' }, "4 Apr 2017", 42850]) });
const XML = [...'<>/"&=19A', "", "&#0;", "&#x110000;", "<row>", "<c>", "</c>", "<![CDATA[", "1e99"];

test.each([
  ["CSV", 500, fc.oneof(damaged(textOf(ROWS)), damaged(LOCALIZED))],
  ["UTF-16", 200, damagedBytes(Buffer.from(`\uFEFF${textOf(ROWS)}`, "utf16le"))],
  ["a code page", 200, damagedBytes(Buffer.from(`Gäste\n${textOf(ROWS)}`, "latin1"))],
  ["an OR-Library file", 250, damaged("2\n3 2 0\n7 8 9\n1 2 3\n4 5 6\n10 20\n1 1 5\n5 1 1\n")],
  ["a workbook's zip", 150, damagedBytes(zipped(partsOf({ Log: ROWS })))],
  [
    "a workbook's XML",
    150,
    fc
      .constantFrom(...Object.keys(SHEET))
      .chain((part) =>
        damaged(SHEET[part], XML).map((xml) => zipped({ ...SHEET, [part]: xml }, 0)),
      ),
  ],
])("damage to %s gives orders or a message", (_, count, contents) =>
  survives(fc.tuple(contents, SETTINGS), count, hasWholeOrders),
);
