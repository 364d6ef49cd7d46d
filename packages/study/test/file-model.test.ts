import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  buildFluidLp,
  createInstanceSampler,
  POLICIES,
  policyOf,
  replicate,
  solveOffline,
} from "@regretlab/simulation";
import { describe, expect, test } from "vitest";
import { fileWith, rejection } from "../../datasets/test/helpers.ts";
import { NETWORK } from "../../datasets/test/tables.ts";
import { modelOf, parseSource, readStudy } from "../src/index.ts";

const DATA = process.env.REGRETLAB_DATA;

const TABLE = "time,reward,Rooms,cars\n1,1,1,0\n2,2,1,1\n3,3,2,0\n";
const ORLIB = "2\n2 1 0  5 6  1 1  1\n3 2 0  1 2 3  1 1 2  0 1 0  2 1\n";

/** Reads a study whose model has `keys` beside its file. */
function read(content, keys = "", rest = "", warn = undefined) {
  const file = fileWith(content, "data.txt");
  const text = `model: { file: data.txt, ${keys} }\npolicies: [greedy]\n${rest}`;
  return readStudy(join(dirname(file), "s.yaml"), { text, warn });
}
const modelIn = ({ study }) => modelOf(study, study.cells[0]);
const keyIn = ({ study }) => study.cells[0].policies[0].key;

/** How often each list of rewards is drawn. */
function sharesOf(model, listOf, count = 6000) {
  const draw = createInstanceSampler(model, 1);
  const shares = {};
  for (let replication = 1; replication <= count; replication++) {
    const list = listOf(draw(replication)).join();
    shares[list] = (shares[list] ?? 0) + 1 / count;
  }
  return shares;
}

function expectShares(shares, expected) {
  expect(Object.keys(shares).sort()).toEqual(Object.keys(expected).sort());
  for (const [list, p] of Object.entries(expected)) {
    expect(Math.abs(shares[list] - p), list).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / 6000));
  }
}
const evenly = (lists) => Object.fromEntries(lists.map((list) => [list, 1 / lists.length]));

describe("a network", () => {
  test("draws each period's requests, and none with the chance that is left", async () => {
    const model = modelIn(await read(NETWORK));
    expect(model).toMatchObject({ n: 2, capacity: [1, 2] });
    expectShares(
      sharesOf(model, ({ orders }) => orders.rewards),
      {
        "10,0": 0.25,
        "20,0": 0.25,
        "10,10": 0.125,
        "20,10": 0.125,
        "10,100": 0.125,
        "20,100": 0.125,
      },
    );
    const second = ({ orders }) => [orders.rewards[1], ...orders.consumption.subarray(2)];
    expectShares(sharesOf(model, second), { "0,0,0": 0.5, "10,1,0": 0.25, "100,1,1": 0.25 });
  });

  // The first leg has room for all of its demand, so the value is the expected sum of the fares.
  test.each([
    ["", "", 15 + 27.5],
    ["capacity: stated * n", "grid: { n: 5 }", 2 * 15 + 3 * 27.5],
    ["capacity: 9", "grid: { n: 1 }", 27.5],
    ["capacity: n, arrivals: 2 * t", "grid: { n: 8 }", 2 * 15 + 6 * 27.5],
  ])("has its exact fluid value with %j %j", async (keys, rest, value) => {
    const model = modelIn(await read(NETWORK, keys, rest));
    expect(buildFluidLp(model, "orders", 1).value).toBeCloseTo(value, 4);
    const sums = sharesOf(model, ({ orders }) => [orders.rewards.reduce((x, y) => x + y, 0)]);
    const mean = Object.entries(sums).reduce((total, [sum, share]) => total + sum * share, 0);
    expect(Math.abs(mean / value - 1)).toBeLessThan(0.06);
  });

  test.each([
    ["0 2 2", "0 3 2", ":8: [ 0 2 0 ] needs the leg 0-2"],
    ["0 2 0 20", "1 0 0 20", ":8: the itinerary [ 1 0 0 ] is given twice"],
    ["]\t0.5\t", "]\t0.6\t", ":10: the probabilities of period 0 add up to 1.1"],
    [
      "]\t0.25\n",
      "]\t0,25\n",
      ':11: the probability of [ 1 0 0 ] in period 1 must be a number from 0, not "0,25"',
    ],
    ["\n1\t[ 1 2 1 ]", "\n1\t[ 2 1 1 ]", ":11: [ 2 1 1 ] is not a listed itinerary"],
    ["\n2\n2\n", "\n3\n2\n", ":11: the file ends before period 2's number"],
    ["\n2\n2\n", "\n1\n2\n", ":11: more follows the 1 periods"],
    ["\n2\n2\n", "\n1e9\n2\n", ":6: periods × itineraries × legs is 6,000,000,000"],
  ])("with %j as %j is refused", async (from, to, cause) => {
    expect(await rejection(read(NETWORK.replace(from, to)))).toContain(`data.txt${cause}`);
  });
});

describe("recorded orders", () => {
  const rewards = ({ orders }) => orders.rewards;

  test("are shuffled evenly, and the sample independently", async () => {
    const model = modelIn(await read(TABLE, "capacity: 2, draw: shuffle"));
    expectShares(
      sharesOf(model, rewards),
      evenly(["1,2,3", "1,3,2", "2,1,3", "2,3,1", "3,1,2", "3,2,1"]),
    );
    const firsts = (instance) => [instance.orders.rewards[0], instance.sample(1).rewards[0]];
    const pairs = [1, 2, 3].flatMap((x) => [1, 2, 3].map((y) => `${x},${y}`));
    expectShares(sharesOf(model, firsts), evenly(pairs));
    const resampled = modelIn(await read(TABLE, "capacity: 2, draw: bootstrap", "grid: { n: 2 }"));
    expectShares(sharesOf(resampled, rewards), evenly(pairs));
    const fewer = modelIn(await read(TABLE, "capacity: 2", "grid: { n: 2 }"));
    expectShares(sharesOf(fewer, rewards), evenly(pairs.filter((pair) => pair[0] !== pair[2])));
  });

  test("are drawn the same whatever was drawn before", async () => {
    const model = modelIn(await read(TABLE, "capacity: 2", "grid: { n: 2 }"));
    const draw = createInstanceSampler(model, 1);
    for (let at = 1; at < 30; at++)
      expect(draw(at).orders).toEqual(createInstanceSampler(model, 1)(at).orders);
  });

  test("have the file's own LP as their fluid problem", async () => {
    const model = modelIn(await read(ORLIB, "problem: 2"));
    expect(model).toMatchObject({ n: 3, capacity: [2, 1] });
    expect(buildFluidLp(model, "orders", 1).value).toBeCloseTo(3.5, 12);
  });

  test("are keyed by their numbers, and not by how they were saved", async () => {
    const key = keyIn(await read(TABLE, "capacity: [2, 1]"));
    expect(keyIn(await read(ORLIB, "problem: 2"))).toBe(key);
    expect(
      keyIn(await read(TABLE.replaceAll("\n", "\r\n"), "capacity: { cars: 1, rooms: n - 1 }")),
    ).toBe(key);
    expect(keyIn(await read(TABLE.replace("3,3,", "3,4,"), "capacity: [2, 1]"))).not.toBe(key);
    expect(keyIn(await read(ORLIB, "problem: 2, draw: bootstrap"))).not.toBe(key);
  });

  test("keep the file's capacity at another n, with a warning", async () => {
    const warnings = [];
    const found = await read(ORLIB, "problem: 2", "grid: { n: 2 }", (line) => warnings.push(line));
    expect(modelIn(found).capacity).toEqual([2, 1]);
    expect(warnings).toEqual([expect.stringContaining("capacity: stated * n / 3")]);
  });
});

test.each([
  [TABLE, "", "", "model.capacity: it is missing"],
  [TABLE, "capacity: stated", "", 'unknown name "stated"'],
  [TABLE, "capacity: [1, 2, 3]", "", "the list has 3 entries"],
  [
    TABLE,
    "capacity: 1",
    "grid: { n: 4 }",
    "grid.n: 4 orders cannot be shuffled out of the file's 3",
  ],
  [TABLE, "capacity: 1, arrivals: 1", "", "model.arrivals: more orders might arrive"],
  [TABLE, "capacity: 1, draw: shufle", "", 'Did you mean "shuffle"'],
  [ORLIB, "", "", "has 2 problems"],
  [ORLIB, "problem: 3", "", "ends with problem 2"],
  [NETWORK, "draw: shuffle", "", "model.draw: it does not apply to a network"],
  [NETWORK, "capacity: { 1-0: 1 }", "", 'it lacks the resource "0-2"'],
  [NETWORK, "", "grid: { m: 3 }", "but the axis m is 3"],
])("a model from a file is refused: %#", async (content, keys, rest, cause) => {
  expect(await rejection(read(content, keys, rest))).toContain(cause);
});

test("a study is sent with its file's numbers, which must arrive whole", async () => {
  const { study, text, attached } = await read(NETWORK, "", "grid: { n: 2 }");
  const sent = (change) => ({
    file: "s.yaml",
    text,
    attached: { modelFile: { ...attached.modelFile, ...change } },
  });
  expect(parseSource(sent({}))).toEqual(study);
  const { content } = (await read(ORLIB, "problem: 1")).attached.modelFile;
  expect(() => parseSource(sent({ content }))).toThrow("damaged");
  expect(() => parseSource({ file: "s.yaml", text })).toThrow("not sent with the study");
});

test.each([
  [NETWORK, "", "grid: { n: 20 }"],
  [ORLIB, "problem: 2", ""],
  [TABLE, "capacity: 5, draw: bootstrap, arrivals: 1", "grid: { n: 20 }"],
])("every policy serves a model from a file: %#", async (content, keys, rest) => {
  const model = modelIn(await read(content, keys, rest));
  const policies = POLICIES.map(({ name }) => ({
    name,
    options: policyOf({ name }).options.parse({}),
  }));
  const results = replicate(() => createInstanceSampler(model, 1)(1), policies, "auto");
  expect(results.filter(({ reward, offline }) => !(reward <= offline + 1e-9))).toEqual([]);
  expect(Math.max(...results.map(({ reward }) => reward))).toBeGreaterThan(0);
});

describe.runIf(DATA)("published answers, from the folder in REGRETLAB_DATA", () => {
  const rows = DATA
    ? readFileSync(join(DATA, "network/published.csv"), "utf8").trim().split("\n")
    : [];
  test.each(rows.slice(1).map((row) => row.split(",")))(
    "%s",
    async (name, fluid, mean, halfWidth) => {
      const model = modelIn(await read(readFileSync(join(DATA, `network/${name}.txt`))));
      expect(Math.abs(buildFluidLp(model, "orders", 1).value - fluid)).toBeLessThanOrEqual(0.5);
      const draw = createInstanceSampler(model, 1);
      const values = Array.from({ length: 1500 }, (_, at) => {
        const { orders, capacity } = draw(at + 1);
        return solveOffline(orders, capacity, "auto").value;
      });
      const own = values.reduce((sum, value) => sum + value, 0) / values.length;
      const variance = values.reduce((sum, value) => sum + (value - own) ** 2, 0) / values.length;
      const se = Math.hypot(Math.sqrt(variance / values.length), halfWidth / 1.96);
      expect(Math.abs(own - mean)).toBeLessThan(4 * se);
    },
  );
});
