import { expect, test } from "vitest";
import { AMBIGUITIES, keyOf } from "./ambiguities.ts";
import { rejection } from "./helpers.ts";
import { plain, read } from "./tables.ts";

test.each(AMBIGUITIES)("$message", async ({ text, message, flag, outcomes }) => {
  const refused = await rejection(read(text));
  expect(refused).toContain(`file${message}`);
  for (const [value, orders] of Object.entries(outcomes)) {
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
