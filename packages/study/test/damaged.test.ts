// Damaged networks, study texts and formulas are tried beside their own tests.
import { writeFileSync } from "node:fs";
import { InputError } from "@regretlab/base";
import {
  capacityHints,
  readDate,
  readProblems,
  resolveCapacity,
  Spelling,
} from "@regretlab/datasets";
import fc from "fast-check";
import { expect, test } from "vitest";
import { partsOf, ROWS, read, textOf, withColumn, zipped } from "../../datasets/test/tables.ts";
import { readStudy } from "../src/index.ts";
import { EXAMPLE, fileWith } from "./example.ts";

const runs = (count) => ({ seed: 1, numRuns: count });

const PIECES = [
  ...'\n\r\t ,;."-/:%€()0189eT\0\x1b\uFEFF\uD800',
  ...["", "reward", "time", "Total", "1e308", "1e999", "1,234", "03/04/17", "12:00", "99999999999"],
];

/** The text with a few pieces put in, each in place of a few characters. */
function damaged(text, pieces = PIECES) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(5), fc.constantFrom(...pieces));
  return fc
    .array(fc.noBias(edit), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut), text),
    );
}

function damagedBytes(bytes) {
  const edit = fc.noBias(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)));
  const length = fc.nat(bytes.length);
  return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 4 }), length).map(([edits, end]) => {
    const copy = Buffer.from(bytes);
    for (const [at, byte] of edits) copy[at] = byte;
    return edits.length === 4 ? copy.subarray(0, end) : copy;
  });
}

/** Each content gives a result that passes `check`, or a message that starts with the file. Both occur. */
async function survives(contents, count, check) {
  const file = fileWith("");
  const outcomes = new Set();
  const property = fc.asyncProperty(contents, async ([content, options]) => {
    writeFileSync(file, content);
    try {
      await check(file, options);
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message.startsWith(file), error.message).toBe(true);
      expect(error.message).not.toMatch(/undefined|NaN|\[object/);
      outcomes.add("refused");
    }
  });
  await fc.assert(property, runs(count));
  expect(outcomes.size).toBe(2);
}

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
const DRESSED = `Log\n${textOf(DATED, ";")}`.replace("1200.5", '"1.200,50 €"');
const SHEET = partsOf({ Log: withColumn(0, [{ xml: 's="1"><v>42828</v>' }, "4 Apr 2017", 42850]) });
const XML = [...'<>/"&=19A', "", "&#0;", "&#x110000;", "<row>", "<c>", "</c>", "<![CDATA[", "1e99"];

test.each([
  ["CSV", 500, fc.oneof(damaged(textOf(ROWS)), damaged(DRESSED))],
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

test("damage to a study's bytes, or pasted signs, give a study or a message", () => {
  const signs = [..."“”‘’−×²⁻_*^•\u00A0\t\r", "", "**", "10^999", "```\n"];
  const contents = fc.oneof(
    damaged(EXAMPLE, signs),
    damagedBytes(Buffer.from(EXAMPLE)),
    damagedBytes(Buffer.from(`\uFEFF${EXAMPLE}`, "utf16le")),
  );
  return survives(fc.tuple(contents), 400, async (file) => {
    expect((await readStudy(file)).study.cells.length).toBeGreaterThan(0);
  });
});

test("a damaged date is none, or has a reading within its four digits", () => {
  const dates = ["2017-04-03T10:00:00.5+02:00", "Mon, 3 April 2017 1:00 PM", "03/04/17"];
  const property = fc.property(fc.oneof(...dates.map((date) => damaged(date))), (text) => {
    const readings = readDate(text)?.readings.filter((reading) => !Number.isNaN(reading)) ?? [0];
    return readings.length > 0 && readings.every((at) => Math.abs(at) < Date.UTC(10_001, 0));
  });
  fc.assert(property, runs(3000));
});

test("a damaged number is none, or is finite and agrees with JavaScript", () => {
  const spelling = new Spelling();
  const numbers = ["-1234.5e-3", "(1.234.567,50 €)", "12.5%", "0.1234567890123456"];
  const property = fc.property(fc.oneof(...numbers.map((number) => damaged(number))), (text) => {
    if (!spelling.read(text)) return true;
    const { value } = spelling;
    return Number.isFinite(value) && (Number.isNaN(Number(text)) || value === Number(text));
  });
  fc.assert(property, runs(5000));
});

test("a number's reading does not depend on the cell before it", () => {
  const numbers = [
    "1.234,50 €",
    "($1,200.50)",
    "12.- CHF",
    "-1 200",
    "$.5",
    "５ 円",
    "1,2e3",
    "7%",
  ];
  const cell = fc.constantFrom(...numbers).chain((one) => fc.tuple(fc.constant(one), damaged(one)));
  const reading = (spelling, text) => {
    const { read, value, mark, isUnsure, unit } = { read: spelling.read(text), ...spelling };
    return read && [value, mark, isUnsure, unit].join();
  };
  const property = fc.property(cell, ([first, second]) => {
    const used = new Spelling();
    used.read(first);
    return reading(used, second) === reading(new Spelling(), second);
  });
  fc.assert(property, runs(5000));
});

test("an amount in any of these locales is read back exactly", async () => {
  const locales = ["en-US", "de-DE", "de-CH", "fr-FR", "en-IN", "nl-NL", "sv-SE", "pt-BR", "pl-PL"];
  const cents = fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1, maxLength: 3 });
  const currency = fc.constantFrom("EUR", "USD", "GBP", "SEK", "PLN", "INR", "BRL", "CHF");
  const property = fc.asyncProperty(
    fc.constantFrom(...locales),
    currency,
    cents,
    async (locale, currency, amounts) => {
      const { format } = new Intl.NumberFormat(locale, { style: "currency", currency });
      const rows = [["reward", "x"], ...amounts.map((amount) => [format(amount / 100), 1])];
      const { orders } = await read(textOf(rows, ";"));
      expect([...orders.rewards]).toEqual(amounts.map((amount) => amount / 100));
    },
  );
  await fc.assert(property, runs(100));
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
