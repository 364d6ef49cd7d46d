import fc from "fast-check";
import { expect, test } from "vitest";
import { rejection } from "./helpers.ts";
import { plain, read, workbook } from "./tables.ts";

/** Rows are parted by spaces, and "_" stands for a space. A "!" marks a row that is no order. */
function table(text, header = "name,reward,rooms") {
  const rows = text.split(" ");
  const lines = rows.map((row) => row.replace("!", "").replaceAll("_", " "));
  const numbers = (holds) => rows.flatMap((row, k) => (holds(row) ? k + 2 : []));
  return {
    text: `${[header, ...lines].join("\n")}\n`,
    orders: numbers((row) => row !== "" && !row.startsWith("!")),
    others: numbers((row) => row.startsWith("!")),
  };
}

const leftOut = ({ notes }) =>
  notes
    .flatMap((note) => /rows left out: ([\d, ]+)/.exec(note)?.[1].split(",").map(Number) ?? [])
    .sort((a, b) => a - b);

const IDS = "B1,100,1 B2,200,1 B3,60,1";
const NAMES = "Acme,100,1 Total_Energies,200,1 Bolt,60,1";

test.each([
  ["a total", `${NAMES} !Yhteensä,360,3`],
  ["a total of two", "Acme,100,1 Bolt,200,1 !Razem,300,2"],
  ["a total above", `!合計,360,3 ${NAMES}`],
  ["a total of the rewards alone, in a short row", `${IDS} !Sum,360`],
  ["a total of the rooms alone", `${IDS} !Sum,,3`],
  ["a rounded total", "Acme,10.4,1 Bolt,20.3,1 Cork,6.1,1 !All,37,3"],
  ["a total of rounded figures", "Acme,33,1 Bolt,33,1 Cork,33,1 !All,100,3"],
  ["a total with a mark for thousands", 'A,600.5,1 B,300.5,1 C,333,1 !All,"1,234",3'],
  [
    "subtotals",
    "Web,100,1 Web,200,1 !Web_Ergebnis,300,2 Agent,50,1 Agent,70,1 !Agent_Ergebnis,120,2 !Gesamt,420,4",
  ],
  ["subtotals of one order", "Web,100,1 !Web_all,100,1 Agent,100,1 Agent,100,1 !Agent_all,200,2"],
  ["equal subtotals", "A,100,1 B,200,1 !X,300,2 C,130,1 D,170,1 !Y,300,2 !Z,600,4"],
  [
    "nested subtotals",
    "A,10,1 B,25,1 !W,35,2 C,7,1 !X,7,1 !N,42,3 D,31,1 E,8,2 !Y,39,3 !S,39,3 !Z,81,6",
  ],
  [
    "subtotals above, and a total below",
    "!X,300,2 A,100,1 B,200,1 !Y,120,2 C,50,1 D,70,1 !Z,420,4",
  ],
  ["totals by channel", `${IDS} B4,95,2 !Web,160,2 !Agent,295,3 !All,455,5`],
  ["subtotals at one rate", "A,89,1 B,89,1 !Summa,178,2 C,178,2 D,89,1 !Summa,267,3"],
  ["a total of one order", "Acme,100,1 !Total,100,1"],
  ["means of groups", "B1,100,1 B2,200,1 !Mean,150,1 B3,50,1 B4,70,1 !Mean,60,1"],
  ["an order that is a sum, and a total", "A,100,1 B,200,1 C,300,2 D,50,1 !All,650,5"],
  ["an order after a total", `${IDS} !Total,360,3 B4,500,4`],
  ["a tax", `${IDS}  !Total,360,3 !VAT_20%,72, !Gross,432,`],
  ["a tax with no empty row", `${NAMES} !Total,360,3 !VAT,72, !Gross,432,3`],
  ["a mean after a total", `${NAMES} !Total,360,3 !Mean,120,1`],
  ["a wider total", `${NAMES} !Total:_Keywords,360,3 !Total:_Account,900,8`],
  ["a footer after an empty row", `${NAMES}  !Fees,12,`],
])("%s: refused, or left out on request", async (_, rows) => {
  const { text, orders, others } = table(rows);
  const [, row] = /file:(\d+): .*--totals skip/.exec(await rejection(read(text)));
  expect(others).toContain(Number(row));
  const problem = await read(text, { totals: "skip" });
  expect([[...problem.rows], leftOut(problem)]).toEqual([orders, others]);
});

test("a total's label may stand among times or ids, also in a workbook", async () => {
  const rows = [
    ["time", "id", "reward", "x"],
    [1, 7, 10, 1],
    [2, 8, 25, 1],
    ["All", "two", 35, 2],
  ];
  for (const content of [workbook(rows), rows.join("\n")]) {
    const problem = await read(content, { totals: "skip" });
    expect(plain(problem)).toMatchObject({ rewards: [10, 25], times: [1, 2], resources: ["x"] });
  }
});

test("a total may hold means in most columns", async () => {
  const rows = "A,100,1,30,100 B,200,2,5,100 C,60,1,90,60 !All,360,4,41.7,90";
  const { text, orders } = table(rows, "name,reward,rooms,lead,rate");
  expect([...(await read(text, { totals: "skip" })).rows]).toEqual(orders);
});

test("a stay is no total for sharing one night with the stays before it", async () => {
  const { text, orders } = table("B1,100,1,,1 B2,140,,1,1 B3,240,1,,", "id,reward,fri,sat,sun");
  expect([...(await read(text)).rows]).toEqual(orders);
});

test("a footer with no numbers needs no flag", async () => {
  const problem = await read(table(`${IDS}  Printed_by,A._Clerk,2025-03-01`).text);
  expect([plain(problem).rewards, leftOut(problem)]).toEqual([[100, 200, 60], [6]]);
});

test.each([
  ["an order or a footer after a total", `${NAMES} Total,360,3 Budget,300,2`, 5],
  ["a total that does not add up", `${IDS} Total,990,7`, 5],
  [
    "a subtotal that does not add up",
    "B1,100,1 B2,230,1 Sub,330,2 B3,50,1 B4,70,1 Sub,999,7 B5,15,1 B6,26,1 Sub,41,2",
    4,
  ],
  ["a total of the rewards beside a mean", `${NAMES} ${NAMES} ${NAMES} ${NAMES} All,1440,1`, 14],
  [
    "a total that counts the subtotals too",
    "A,100,1 B,230,1 X,330,2 C,50,1 D,75,1 Y,125,2 Z,455,4 All,1365,12",
    4,
  ],
  ["a group with no subtotal", "B1,90,1 B2,100,1 B3,200,1 Sub,300,2 B4,50,1 B5,75,1 Sub,125,2", 8],
  ["a total of some rows", `${NAMES} Dax,95,2 Total,295,2`, 6],
  ["a total net of commission", `${IDS} Netto,306,`, 5],
  ["an odd row after an empty one", `${IDS}  Budget,300,2`, 6],
])("%s is refused also on request", async (_, rows, row) => {
  const { text, orders } = table(rows);
  for (const totals of [undefined, "skip"]) {
    expect(await rejection(read(text, { totals }))).toMatch(
      new RegExp(`file:${row}: .*may be.*--totals keep`),
    );
  }
  expect([...(await read(text, { totals: "keep" })).rows]).toEqual(orders);
});

test.each([
  ["a name that says Total", NAMES, false],
  ["orders after an empty row", `${IDS}  B4,80,1`, false],
  ["an order that uses nothing, after an empty row", `${NAMES}  Dax,80,0`, false],
  ["a name with a digit, after an empty row", `${NAMES}  3M,140,1`, false],
  ["equal orders", "A,5,1 B,5,1 C,5,1 D,5,1 E,5,1 F,5,1", false],
  ["rewards that double", "A,1,1 B,1,1 C,2,1 D,4,1 E,8,1 F,16,1", false],
  ["an order that is the sum of two", "A,100,1 B,200,1 C,300,2 D,50,1", true],
])("%s: every row is an order", async (_, rows, warns) => {
  const { text, orders } = table(rows);
  const problem = await read(text);
  expect([...problem.rows]).toEqual(orders);
  expect(problem.notes.some((note) => note.includes("row 4 counts as an order"))).toBe(warns);
});

const RUNS = { seed: 1, numRuns: 60 };

test("a long log of small numbers keeps every row", async () => {
  const rooms = fc.array(fc.constantFrom(1, 1, 1, 1, 2, 2, 3), { minLength: 200, maxLength: 300 });
  const keepsAll = fc.asyncProperty(rooms, fc.constantFrom("A", "B1"), async (amounts, name) => {
    const { text, orders } = table(amounts.map((k) => `${name},${100 * k},${k}`).join(" "));
    expect([...(await read(text, { totals: "skip" })).rows]).toEqual(orders);
  });
  await fc.assert(keepsAll, RUNS);
});

test("sums by chance are orders, even within the rounding of a long log's total", async () => {
  const rewards = [
    101,
    57,
    83,
    241,
    ...Array.from({ length: 6000 }, (_, k) => 100 + (k % 97)),
    90,
    90,
    70,
  ];
  const rows = rewards.map((reward, k) => `Guest,${reward},${k === 3 ? 3 : 1}`);
  const total = `!All,${rewards.reduce((sum, reward) => sum + reward)},${rewards.length + 2}`;
  const { text, orders } = table([...rows, total].join(" "));
  expect([...(await read(text, { totals: "skip" })).rows]).toEqual(orders);
});

test("nested groups give their orders, wherever the totals stand", async () => {
  const sizes = fc.array(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 2, maxLength: 4 }), {
    minLength: 2,
    maxLength: 3,
  });
  const findsAll = fc.asyncProperty(sizes, fc.boolean(), async (regions, isAbove) => {
    let count = 0;
    const order = () => {
      const reward = 5000 + ((++count * count * 7919) % 20_011);
      return { reward, rooms: 1, rows: [`Guest,${reward},1`] };
    };
    const group = (parts) => {
      const [reward, rooms] = ["reward", "rooms"].map((key) =>
        parts.reduce((sum, part) => sum + part[key], 0),
      );
      const [rows, total] = [parts.flatMap((part) => part.rows), `!Group,${reward},${rooms}`];
      return { reward, rooms, rows: isAbove ? [total, ...rows] : [...rows, total] };
    };
    const all = group(
      regions.map((towns) => group(towns.map((length) => group(Array.from({ length }, order))))),
    );
    const { text, orders } = table(all.rows.join(" "));
    expect([...(await read(text, { totals: "skip" })).rows]).toEqual(orders);
  });
  await fc.assert(findsAll, RUNS);
});

test("subtotals with one label are all found, also where every order pays one rate", async () => {
  const group = fc.array(fc.constantFrom(1, 1, 1, 2, 2, 3, 4), { minLength: 2, maxLength: 5 });
  const groups = fc.array(group, { minLength: 2, maxLength: 30 });
  const findsAll = fc.asyncProperty(groups, async (all) => {
    const row = (name, rooms) => `${name},${89 * rooms},${rooms}`;
    const rows = all.flatMap((rooms) => [
      ...rooms.map((k, at) => row("ABCDE"[at], k)),
      row(
        "!Välisumma",
        rooms.reduce((sum, k) => sum + k),
      ),
    ]);
    const { text, orders } = table(rows.join(" "));
    expect([...(await read(text, { totals: "skip" })).rows]).toEqual(orders);
  });
  await fc.assert(findsAll, RUNS);
});
