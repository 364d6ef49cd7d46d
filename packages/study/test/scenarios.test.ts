import { dirname } from "node:path";
import { createInstanceSampler } from "@regretlab/simulation";
import { expect, test } from "vitest";
import { fileWith } from "../../datasets/test/helpers.ts";
import {
  findCell,
  modelOf,
  parseSource,
  parseStudy,
  readStudy,
  splitIntoSeries,
} from "../src/index.ts";

const REST = `model: { capacity: n / 4, consumption: 1, reward: "uniform(0, 1 + swing)" }
policies: [{ name: dual-descent, step: 1 + swing }]`;
const study = parseStudy(
  `grid: { n: [10, 20] }
scenarios:
  calm: { swing: 0 }
  7.10: { swing: 1/2 }
  3: { swing: 0, model: { resources: 3, consumption: uniform(0, 1) } }
${REST}`,
  "s.yaml",
);
const cellAt = (text) => findCell(study, text);
const drawAt = (text) => createInstanceSampler(modelOf(study, cellAt(text)), 1)(1).orders;

test("scenarios are an axis of names, and may differ in m", () => {
  expect(study.axes).toEqual(["scenario", "n"]);
  expect(study.cells.map(({ params, capacity }) => [params, capacity.length])).toEqual(
    [
      ["calm", 1],
      ["7.10", 1],
      ["3", 3],
    ].flatMap(([scenario, m]) => [10, 20].map((n) => [{ scenario, n }, m])),
  );
  expect(cellAt("scenario=7.10,n=20").policies[0].options.step).toBe(1.5);
  expect(() => cellAt("scenario=clam")).toThrow("scenario may be calm, 7.10, 3");
});

test("scenarios of one n share their random numbers", () => {
  const { rewards } = drawAt("scenario=calm,n=10");
  expect(drawAt("scenario=3,n=10").rewards).toEqual(rewards);
  expect(drawAt("scenario=7.10,n=10").rewards).toEqual(rewards.map((u) => 1.5 * u));
});

test("a scenario has the keys of the same study without scenarios", () => {
  const plain = parseStudy(`grid: { swing: 0.5, n: 20 }\n${REST}`, "s.yaml");
  expect(cellAt("scenario=7.10,n=20").policies[0].key).toBe(plain.cells[0].policies[0].key);
});

test("without the key scenarios, an axis may be called scenario", () => {
  const plain = parseStudy(`grid: { scenario: [1, 2], n: 5, swing: 0 }\n${REST}`, "s.yaml");
  expect(findCell(plain, "scenario=2").params.scenario).toBe(2);
});

test("files bring their own n and m, and another machine resolves them alike", async () => {
  const [small, large] = ["reward,a\n1,1\n2,1\n", "reward,a,b\n1,1,0\n2,1,1\n3,0,1\n"].map((text) =>
    fileWith(text, "o.csv"),
  );
  const text = `scenarios:
  small: { model: { file: ${small} } }
  tight: { model: { file: ${small}, capacity: 0.5 } }
  large: { model: { file: ${large} } }
  drawn: { n: 7 }
model: { capacity: 1, consumption: 1, reward: "uniform(0, 1)" }
policies: [greedy]`;
  const file = `${dirname(small)}/s.yaml`;
  const { study: own, attached } = await readStudy(file, { text });
  expect(own.cells.map(({ params, capacity }) => [params.n, capacity])).toEqual([
    [2, [1]],
    [2, [0.5]],
    [3, [1, 1]],
    [7, [1]],
  ]);
  expect(attached.scenarioFiles.map((one) => Boolean(one?.content))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(parseSource({ file, text, attached: JSON.parse(JSON.stringify(attached)) })).toEqual(own);
  expect(splitIntoSeries(own, "scenario").series).toHaveLength(1);
  expect(splitIntoSeries(own, "n").series).toHaveLength(4);
});
