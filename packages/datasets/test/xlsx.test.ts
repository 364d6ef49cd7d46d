import { expect, test } from "vitest";
import { rejection } from "./helpers.ts";
import { CLEAN, partsOf, plain, ROWS, read, withColumn, workbook, zipped } from "./tables.ts";

const styled = (style) => (value) => ({ xml: `s="${style}"><v>${value}</v>` });
const inline = (xml) => ({ xml: `t="inlineStr"><is>${xml}</is>` });

function edited(rows, part, from, to) {
  const parts = partsOf({ Log: rows });
  expect(parts[part]).toContain(from);
  return zipped({ ...parts, [part]: parts[part].replace(from, to) });
}

test.each([
  ["plain cells", ROWS],
  ["a title and empty rows", [["Bookings"], [], ...ROWS.flatMap((row) => [["", ...row], []])]],
  ["dates", withColumn(0, [42828, 42829, 42850].map(styled(1)))],
  ["dates, one of them text", withColumn(0, [styled(1)(42828), styled(1)(42829), "25/04/2017"])],
  ["a currency's format", withColumn(1, [1200.5, -80, 3100].map(styled(2)))],
  ["numbers as text", withColumn(1, ["1,200.50", inline("<t>-80</t>"), 3100])],
  ["a formula's value", withColumn(2, [1, { xml: "><f>C2*1500</f><v>1500</v>" }, 2])],
  ["an empty cell", withColumn(3, [2, "", 0.25])],
  ["text in runs", ROWS.with(0, ROWS[0].with(1, inline("<r><t>Re</t></r><r><t>ward</t></r>")))],
])("%s: the clean file's orders", async (_, rows) => {
  expect(plain(await read(workbook(rows)))).toEqual(CLEAN);
});

test("dates may count from 1904", async () => {
  const rows = withColumn(0, [41366, 41367, 41388].map(styled(1)));
  const book = edited(rows, "xl/workbook.xml", "<workbookPr", '<workbookPr date1904="1"');
  expect((await read(book)).clock.origin).toBe("2017-04-03");
});

test("the sheet is the one with orders, or else the user's choice", async () => {
  const cover = [["Read me"]];
  expect(plain(await read(zipped(partsOf({ Cover: cover, Log: ROWS }))))).toEqual(CLEAN);
  const book = zipped(partsOf({ Old: ROWS.slice(0, 2), New: ROWS }));
  expect(await rejection(read(book))).toContain(
    '"Old", "New" all have orders; choose with --sheet',
  );
  for (const sheet of ["new", 2]) expect(plain(await read(book, { sheet }))).toEqual(CLEAN);
  expect(await rejection(read(book, { sheet: "3" }))).toContain('no sheet "3", only "Old", "New"');
});

test("hidden rows count, and a note says so", async () => {
  const problem = await read(edited(ROWS, "xl/sheet0.xml", '<row r="3"', '<row r="3" hidden="1"'));
  expect(plain(problem)).toEqual(CLEAN);
  expect(problem.notes.at(-1)).toContain("hidden rows count too: 3.");
});

test("a cell far to the right is passed over if it is text", async () => {
  const far = (xml) =>
    edited(ROWS, "xl/sheet0.xml", "</row></s", `<c r="XFD4" ${xml}</c></row></s`);
  expect(plain(await read(far(inline("<t>checked</t>").xml)))).toEqual(CLEAN);
  expect(await rejection(read(far("><v>1</v>")))).toContain("row 4: a number stands beyond");
});

test.each([
  [{ xml: "><f>C2*2</f>" }, "", '"=C2*2" is a formula with no value'],
  [{ xml: 't="e"><v>#DIV/0!</v>' }, "", '"#DIV/0!" is not a number'],
  [styled(1)(42828), "", '"2017-04-03" is not a number'],
  [1, '<mergeCell ref="C3:D3"/>', "the cells C3:D3 are merged"],
])("%j %s is refused with its place", async (cell, after, cause) => {
  const message = await rejection(read(workbook(withColumn(2, [1, cell, 2]), after)));
  expect(message).toContain(`sheet "Log", row 3: column "seats": ${cause}`);
});

const formula = (text, value) => ({ xml: `><f>${text}</f><v>${value}</v>` });
const uncalculated = (rows, how = 'fullCalcOnLoad="1"') =>
  edited(rows, "xl/workbook.xml", "</workbook>", `<calcPr ${how}/></workbook>`);

test.each(['fullCalcOnLoad="1"', 'calcMode="manual" calcOnSave="0"'])(
  "under %s, a formula's 0 is no value",
  async (how) => {
    const rows = withColumn(
      2,
      ["-A2", "'Rates'!A3", "A4"].map((text) => formula(text, 0)),
    );
    expect(await rejection(read(uncalculated(rows, how)))).toContain(
      'row 2: column "seats": "=-A2" is a formula with no value',
    );
    expect(plain(await read(workbook(rows))).consumption).toEqual([0, 2, 0, 0, 0, 0.25]);
  },
);

test("a value that the writer gave a formula counts, with a warning", async () => {
  const problem = await read(uncalculated(withColumn(2, [1, formula("C2*1500", 1500), 2])));
  expect(plain(problem)).toEqual(CLEAN);
  expect(problem.notes.at(-1)).toContain('may be out of date, as in row 3 of "seats"');
});

test("a total that was never calculated is told by its formula", async () => {
  const book = uncalculated([...ROWS, ["All", formula("SUM(B2:B4)", 0), formula("SUM(C2:C4)", 0)]]);
  expect(await rejection(read(book))).toContain("row 5: column");
  expect(plain(await read(book, { totals: "skip" }))).toEqual(CLEAN);
});

test.each([
  ["#,##0.00\\ [$€-407]", "€"],
  ["[$¥-411]#,##0", "¥"],
  ["_-&quot;£&quot;* #,##0.00_-;\\-&quot;£&quot;* #,##0.00_-", "£"],
  ["0.0\\ \\k\\g", "kg"],
  ["[$$-409]#,##0.00;[Red]\\-[$$-409]#,##0.00", undefined],
  ["[$-409]0.00E+00", undefined],
])("the format %s among dollars is the other unit %s", async (code, sign) => {
  const parts = partsOf({ Log: withColumn(1, [styled(2)(1200.5), styled(3)(-80), "$3100"]) });
  const styles = parts["xl/styles.xml"]
    .replace("</numFmts>", () => `<numFmt numFmtId="165" formatCode="${code}"/></numFmts>`)
    .replace("</cellXfs>", '<xf numFmtId="165"/></cellXfs>');
  const reading = read(zipped({ ...parts, "xl/styles.xml": styles }));
  if (!sign) expect(plain(await reading)).toEqual(CLEAN);
  else
    expect(await rejection(reading)).toContain(
      `"-80 ${sign}" is in another unit than "1200.5 USD"`,
    );
});

test("a date and a time of day in two columns are one time", async () => {
  const rows = [
    [42828, 0.75],
    [42829, 0.25],
  ].map((when, k) => [...when.map(styled(1)), k + 5, 1]);
  const { orders, clock } = await read(workbook([["date", "time", "reward", "x"], ...rows]));
  expect([[...orders.times], clock.origin]).toEqual([[0.75, 1.25], "2017-04-03"]);
});

test("a workbook that was cut off or changed is refused", async () => {
  const book = zipped(partsOf({ Log: ROWS }), 0);
  expect(await rejection(read(book.subarray(0, -30)))).toContain("not a whole xlsx workbook");
  book.write("9", book.indexOf("1200.5"));
  expect(await rejection(read(book))).toContain("checksum");
});
