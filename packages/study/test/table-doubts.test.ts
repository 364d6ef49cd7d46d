import { dirname, join } from "node:path";
import { tableSettings } from "@regretlab/datasets";
import { describe, expect, test } from "vitest";
import { plain, read, workbook } from "../../datasets/test/tables.ts";
import { readStudy } from "../src/index.ts";
import { fileWith, rejection } from "./example.ts";

const SUMMED = "reward,x\n1,1\n2,1\n4,1\n7,3\n";

/** A file, where and why it is refused, and what each value of the setting makes of it. */
const DOUBTS = [
  {
    text: 'reward,x\n5,1\n"1,234",1\n',
    message: ':3: column "reward": the comma in "1,234" may mark decimals or thousands',
    flag: "--decimal",
    readings: { comma: { rewards: [5, 1.234] }, point: { rewards: [5, 1234] } },
  },
  {
    text: "reward;x\n5;1.234\n",
    message: ':2: column "x": the point in "1.234" may mark decimals or thousands',
    flag: "--decimal",
    readings: { point: { consumption: [1.234] }, comma: { consumption: [1234] } },
  },
  {
    text: "time,reward,x\n03/04/2017,5,1\n04/04/2017,6,1\n",
    message: ':2: column "time": "03/04/2017" is ambiguous',
    flag: "--dates",
    readings: { dmy: { times: [0, 1] }, mdy: { times: [0, 31] } },
  },
  {
    text: "time,reward,x\n2017-04-03,5,1\n42830,6,1\n",
    message: ':3: column "time": "42830" is a number among dates',
    flag: "--dates",
    readings: { serial: { times: [0, 2] } },
  },
  {
    text: "guest,reward,x\nG1,5,1\nTotal,5,1\n",
    message:
      ':3: column "reward": it is the sum of the other rows, so this looks like a row of totals',
    flag: "--totals",
    readings: { skip: { rewards: [5] }, keep: { rewards: [5, 5] } },
  },
  {
    text: "guest,reward,x\nAnn,5,1\nTotal July,5,1\nBo,6,1\nAugust subtotal,6,1\n",
    message: ':3: column "reward": it is the sum of row 2',
    flag: "--totals",
    readings: { skip: { rewards: [5, 6] } },
  },
  {
    text: "guest,reward,x\nAnn,5,1\nBo,6,1\n,11,2\n",
    message: ':4: column "reward": it is the sum of the other rows',
    flag: "--totals",
    readings: { skip: { rewards: [5, 6] } },
  },
  {
    text: SUMMED,
    message: ':5: column "reward": it is the sum of the other rows',
    flag: "--totals",
    readings: { skip: { rewards: [1, 2, 4] }, keep: { rewards: [1, 2, 4, 7] } },
  },
  {
    text: "reward,x\n5,1\n,2\n",
    message: ':3: column "reward": the cell is empty',
    flag: "--empty-reward",
    readings: { skip: { rewards: [5] }, zero: { rewards: [5, 0] } },
  },
  {
    text: "time,reward,x\n2,5,1\n1,6,1\n2,7,1\n",
    message: ':3: column "time": the time is before that of row 2',
    flag: "--unsorted",
    readings: {
      sort: { rewards: [6, 5, 7], times: [1, 2, 2] },
      keep: { rewards: [5, 6, 7], times: undefined },
    },
  },
];

const keyOf = (flag) => flag.slice(2).replace("-r", "R");

test.each(DOUBTS)("$message", async ({ text, message, flag, readings }) => {
  const refused = await rejection(read(text));
  expect(refused).toContain(`file${message}`);
  for (const [value, orders] of Object.entries(readings)) {
    expect(refused).toContain(`${flag} ${value}`);
    expect(plain(await read(text, { [keyOf(flag)]: value }))).toMatchObject(orders);
  }
});

test.each([
  ["reward;x\n1,5;1\n2.5;1", {}, ':3: column "reward": "2.5" has another decimal mark than "1,5"'],
  ["reward;x\n1,5;1", { decimal: "point" }, '"1,5" does not fit --decimal point'],
  ["time,reward,x\n13/04/2017,1,1\n04/14/2017,1,1", {}, "day and month in another order"],
  ["time,reward,x\n13/04/2017,1,1", { dates: "mdy" }, "is no date under --dates mdy"],
  ["time,reward,x\n2017-02-28,1,1\n2017-02-30,1,1", {}, '"2017-02-30" is not a number or a date'],
  ["time,reward,x\n2017-04-03T10:00Z,1,1\n2017-04-03 11:00,1,1", {}, "has no time zone"],
  ["time,reward,x\n2017-04-03 10:00,1,1\n11:00,1,1", {}, ':3: column "time": "11:00" has no date'],
  ["time,reward,x\n1,1,1\n,1,1", {}, ':3: column "time": the cell is empty'],
  ["time,reward,x\n2017-04-03,1,1", { origin: "03/04/2017" }, "no clear date"],
])("%j contradicts itself or %j", async (text, options, cause) => {
  expect(await rejection(read(text, options))).toContain(cause);
});

test("what is left out or assumed is in the notes", async () => {
  const text = "reward,x\n1.234,50%\n,1\nTotal,\nSee page two,\n";
  const { notes } = await read(text, { emptyReward: "skip" });
  expect(notes.map((note) => note.replace(/.*?file: /, ""))).toEqual([
    "1 order; reward: reward; resources: x.",
    "rows left out: 4, 5 (only text).",
    "rows left out: 3 (no reward).",
    expect.stringContaining('the point in "1.234" is read as a decimal one; --decimal comma'),
    "50% counts as 0.5 in x.",
  ]);
});

describe("in a study", () => {
  function study(content, keys) {
    const text = `name: s\nmodel: { file: file, ${keys} }\npolicies: [greedy]\nreplications: 2\n`;
    return readStudy(join(dirname(fileWith(content)), "s.yaml"), { text });
  }
  const numbersIn = async (content, keys = "capacity: 1") =>
    (await study(content, keys)).attached.modelFile.content;

  test.each(DOUBTS.filter(({ text }) => !text.startsWith("time")))(
    "$flag is a key under model",
    async ({ text, message, flag, readings }) => {
      const refused = await rejection(study(text, "capacity: 1"));
      expect(refused).toContain(message);
      expect(refused).not.toContain(" --");
      for (const value of Object.keys(readings)) {
        expect(refused).toContain(`"${keyOf(flag)}: ${value}" under model`);
        const { rewards, consumption } = plain(await read(text, { [keyOf(flag)]: value }));
        const clean = ["reward,x", ...rewards.map((reward, k) => `${reward},${consumption[k]}`)];
        const typed = `capacity: 1, ${keyOf(flag)}: ${value.toUpperCase()}`;
        expect(await numbersIn(text, typed)).toEqual(
          await numbersIn(clean.join("\n"), "capacity: 1, totals: keep"),
        );
      }
    },
  );

  test("every setting is a key", async () => {
    const settings = {
      ...{ reward: "fare", time: "day", resources: "x", ignore: "[y]", sheet: "Log" },
      ...{ encoding: "utf-8", decimal: "point", dates: "dmy", totals: "skip" },
      ...{ emptyReward: "zero", unsorted: "keep" },
    };
    expect(Object.keys(settings)).toEqual(Object.keys(tableSettings));
    const keys = Object.entries(settings).map((pair) => pair.join(": "));
    const book = workbook([
      ["day", "fare", "x", "y"],
      [1, 5, 2, 3],
    ]);
    expect(await numbersIn(book, `capacity: 1, ${keys.join(", ")}`)).toEqual(
      await numbersIn("reward,x\n5,2"),
    );
  });

  test("a capacity for each column makes each a resource, as the flag does", async () => {
    const { attached } = await study("reward,x,week\n5,1,2", "capacity: [3, 4]");
    expect(attached.modelFile.resources).toEqual(["x", "week"]);
  });
});
