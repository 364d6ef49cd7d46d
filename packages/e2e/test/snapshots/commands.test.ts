// The JSON of every command. A change here breaks users' programs, unless it only adds a field.
import { hash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { folder } from "../support/folder.ts";
import { FILES } from "./studies.ts";

/** These depend on the clock or the machine, so only their type is compared. */
const VARYING = /^(startedAt|endedAt|cpuSeconds|seconds|hosts|versions|file|next)$/;

/** Statistics use Node's own logarithms, whose last bits may differ between versions. */
function steady(key, value) {
  if (VARYING.test(key) && value !== null) return `<${typeof value}>`;
  return typeof value === "number" ? Number(value.toPrecision(11)) : value;
}

/** One line for each item of a list keeps a snapshot short, and its changes readable. */
async function expectJson(here, name, line) {
  const { out, err } = await here.run(`${line} --format json`);
  expect(out, err).not.toBe("");
  const text = JSON.stringify(JSON.parse(out, steady)).replace(/(?<=[[,])(?=\{)/g, "\n");
  await expect.soft(`${text}\n`).toMatchFileSnapshot(`__snapshots__/${name}.json`);
}

const SEQUENCES = {
  grid: {
    plan: "plan grid.yaml --threads 1 --set n=10 --set swing=0",
    run: "run grid.yaml --threads 1 --set swing=0,2",
    results: "results grid",
    compare: "compare grid --baseline greedy",
    "compare-axis": "compare grid --axis swing",
    growth: "growth grid",
    replay: "replay grid --cell n=10,swing=2 --replication 3",
    status: "status grid",
  },
  precision: {
    "run-precision": "run pair.yaml --threads 1",
    "compare-zipped": "compare pair --axis n",
    theory: "theory paths.yaml --threads 1 --set policies=single-sample",
    list: "list",
  },
  design: {
    sobol: "sensitivity ranges.yaml --threads 1",
    morris: "sensitivity ranges.yaml --threads 1 --set sensitivity.method=morris",
  },
  integer: {
    "run-integer": "run integer.yaml --threads 1",
    verify: "verify",
    "schedule-add": "schedule add integer.yaml --cron @daily --tz UTC --until 06:00",
    "schedule-list": "schedule list",
  },
  files: {
    solve: "solve orders.csv --capacity 3,2",
    backtest: "backtest orders.csv --sample sample.csv --capacity 3,2",
    policies: "policies",
  },
};

describe("JSON stays as released", () => {
  test.for(Object.keys(SEQUENCES))("%s", async (sequence) => {
    const here = folder(FILES);
    for (const [name, line] of Object.entries(SEQUENCES[sequence]))
      await expectJson(here, name, line);
  });

  test("submit", async (context) => {
    const { here } = await cluster(context);
    await expectJson(here, "submit", "submit s.yaml");
  });
});

test("results keep every bit", async () => {
  const here = folder(FILES);
  const hashes = {};
  for (const name of ["pair", "integer"]) {
    await here.run(`run ${name}.yaml --threads 1`);
    hashes[name] = hash("sha256", await here.out(`export ${name}`));
  }
  expect(hashes).toMatchInlineSnapshot(`
    {
      "integer": "ebf47c4263416b48d2b3db536f844d0f0cd0c82f92f0f7c89cb2af5cf4027791",
      "pair": "8d77b3862863a4b2d21c138ef35bd36fded3c0757035dd1dfa9eec9f9f011e1c",
    }
  `);
});
