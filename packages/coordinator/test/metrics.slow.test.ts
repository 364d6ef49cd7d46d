import {
  analyseGrowth,
  analyseSensitivity,
  compare,
  isWhole,
  leftOutNotes,
  listDesignNotes,
} from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import { ResultReader, readStatus } from "@regretlab/store";
import { parseStudy } from "@regretlab/study";
import { describe, expect, test } from "vitest";
import { IMPORT, studyWith } from "../../study/test/plugin-folder.ts";
import { computingRunner, distance, run, studyOf } from "./computing.ts";

/** The expected offline optimum of k units among n orders with rewards uniform(0, 1). */
const offline = (n, k) => (k * (2 * n - k + 1)) / (2 * (n + 1));

test("a formula that is added to a finished study computes nothing", async () => {
  const { store, rows: before } = await run(studyOf());
  const metrics = [{ twice: "2 * half" }, { half: "regret / n + stockout" }, "accepted"];
  const {
    computed,
    rows: [row],
  } = await run(studyOf({ metrics }), { store });
  expect([computed, row.regret]).toEqual([0, before[0].regret]);
  expect(row.metrics.twice.mean).toBeCloseTo(row.regret.mean / 10 + 12, 12);
  expect(row.metrics.twice.se).toBeCloseTo(row.regret.se / 10, 12);
  expect(row.metrics.accepted).toEqual({ mean: 5, se: 0, low: 5, high: 5 });
});

test("under overspend, greedy's regret, its quantiles and its growth are negative", async () => {
  const grid = { n: [20, 80, 320, 1280] };
  const metrics = [{ score: "regret + violation" }];
  const { rows, reader } = await run(
    studyOf({ grid, model: { overspend: true }, metrics, replications: 300 }),
  );
  for (const {
    params: { n },
    regret,
    metrics: { score },
    regretQuantiles,
    share,
  } of rows) {
    expect(distance(regret, offline(n, n / 4) - n / 2)).toBeLessThan(4);
    expect(distance(score, offline(n, n / 4) + n / 4)).toBeLessThan(4);
    expect(regretQuantiles.p5.mean).toBeLessThan(regret.mean);
    expect(regretQuantiles.p95.mean).toBeLessThan(0);
    expect(share.mean).toBeGreaterThan(2);
  }
  const [{ exponent, verdict }] = runSync(analyseGrowth(reader)).results;
  expect(exponent.mean).toBeCloseTo(1, 1);
  expect(verdict).toContain("The means are negative");
});

describe("the fluid value", () => {
  const metrics = ["fluid", { fluidRegret: "fluid - reward" }];

  test("is exact for a discrete model", async () => {
    const { rows } = await run(studyOf({ metrics, model: { reward: "integer(1, 8)" } }));
    expect(rows[0].metrics.fluid).toEqual({ mean: 37.5, se: 0, low: 37.5, high: 37.5 });
  });

  test("has an error of its own where it is estimated, which replications do not reduce", async () => {
    // At the price 1, the orders with u > a use E[a (1 − a)] = 1/6 and earn E[u²] = 1/3.
    const model = { consumption: "uniform(0, 1)", capacity: "n / 6" };
    const first = await run(studyOf({ metrics, model, replications: 10 }));
    const { fluid, fluidRegret } = first.rows[0].metrics;
    expect(fluid.se).toBeGreaterThan(0);
    expect(distance(fluid, 20 / 3)).toBeLessThan(5);
    expect(fluidRegret.se / Math.hypot(first.rows[0].reward.se, fluid.se)).toBeCloseTo(1, 12);
    const more = await run(studyOf({ metrics, model, replications: 500 }), first);
    expect(more.computed).toBe(490);
    expect(more.rows[0].metrics.fluid.se / fluid.se).toBeCloseTo(1, 4);
  });

  test("cancels between policies, but not between cells", async () => {
    const model = { consumption: "uniform(0, 1)", capacity: "n / c" };
    const study = studyOf({
      metrics,
      model,
      grid: { n: 20, c: [4, 6] },
      policies: ["greedy", "ahdla"],
      replications: 5,
    });
    const { reader, rows } = await run(study, { metric: "fluid" });
    const differenceOf = (request) =>
      runSync(compare(reader, request)).comparison.results[0].difference;
    expect(differenceOf({ baseline: "greedy" })).toMatchObject({ mean: 0, se: 0 });
    expect(
      differenceOf({ axis: "c" }).se / Math.hypot(rows[0].value.se, rows[2].value.se),
    ).toBeCloseTo(1, 9);
  });

  test("is that of each replication's own instance", async () => {
    const model = { instance: { k: "integer(1, 19)" }, capacity: "k" };
    const gap = { gap: "fluid - (accepted - accepted ^ 2 / (2 * n))" };
    const { rows } = await run(studyOf({ metrics: ["fluid", gap], model, replications: 30 }), {
      runner: computingRunner(7),
    });
    expect(rows[0].metrics.fluid.se).toBeGreaterThan(0.1);
    expect(Math.abs(rows[0].metrics.gap.mean) + rows[0].metrics.gap.se).toBeLessThan(1e-4);
  });

  test("is not biased low by the small samples of random instances", async () => {
    const model = {
      resources: 30,
      capacity: "n / 5 + z",
      consumption: "uniform(0, 1)",
      reward: "uniform(0, 10)",
      instance: { z: 0 },
    };
    const keys = { grid: { n: 50 }, metrics: ["fluid"], replications: 40 };
    const [small, large] = [
      await run(studyOf({ ...keys, model })),
      await run(studyOf({ ...keys, model: { ...model, instanceSeed: 1 } })),
    ].map(({ rows }) => rows[0].metrics.fluid);
    // Without the correction, the difference is −0.057.
    expect(Math.hypot(small.se, large.se)).toBeLessThan(0.01);
    expect(Math.abs(small.mean - large.mean)).toBeLessThan(3 * Math.hypot(small.se, large.se));
  });

  test("that cannot be computed says why, and the run is not whole", async () => {
    const { rows } = await run(
      studyOf({ metrics, model: { reward: "sqrt(normal(4, 1))" }, replications: 5 }),
    );
    expect([rows[0].failed, rows[0].metrics.fluid.mean, isWhole(rows)]).toEqual([0, null, false]);
    expect(leftOutNotes(rows)[0]).toContain(
      'the fluid LP of the cell n=20 failed: reward "sqrt(normal(4, 1))"',
    );
  });

  test.each([{ n: 20 }, { n: 20, fluid: 1 }])(
    "is said not to be recorded unless listed, with the grid %j",
    async (grid) => {
      const { rows } = await run(studyOf({ grid }), { metric: "fluid" });
      expect(rows[0]).toMatchObject({
        value: { mean: null },
        leftOut: { fluid: { notRecorded: 100, noValue: 0 } },
      });
    },
  );
});

test("a formula that is not finite is counted, and left out", async () => {
  const study = studyOf({ metrics: [{ x: "1 / (reward > 2.5)" }, { y: "reward > 2.5" }] });
  const [{ metrics, leftOut }] = (await run(study)).rows;
  expect(metrics.x.mean).toBe(1);
  expect(leftOut).toEqual({
    x: { notRecorded: 0, noValue: Math.round(100 * (1 - metrics.y.mean)) },
  });
});

test("a precision can be asked of any metric, whatever the batches", async () => {
  const replications = { halfWidth: 0.5, metric: "scaled" };
  const study = studyOf({ metrics: [{ scaled: "10 * (fluid - reward)" }], replications });
  const [[row], [again]] = [
    await run(study),
    await run(study, { runner: computingRunner(37) }),
  ].map(({ rows }) => rows);
  // The reward is the sum of five uniforms, so the half-width is 1.96 × 10 × √(5 / 12 / N).
  expect(row.replications / ((19.6 ** 2 * 5) / 12 / 0.25)).toBeCloseTo(1.05, 0.4);
  expect(row.precision).toEqual({ target: 0.5, met: true, hitMax: false, metric: "scaled" });
  expect(again).toEqual(row);
});

test("a comparison knows whether more or less is better", async () => {
  const metrics = [{ loss: "-reward" }, { gain: "reward" }];
  const study = studyOf({ metrics, maximize: ["gain"], policies: ["greedy", "single-sample"] });
  const { store } = await run(study);
  const [ofRegret, ...others] = ["regret", "reward", "loss", "gain"].map(
    (metric) =>
      runSync(compare(new ResultReader(study, store, { metric }), { baseline: "greedy" }))
        .comparison,
  );
  const [{ difference, won }] = ofRegret.results;
  for (const {
    metric,
    results: [row],
    best,
  } of others) {
    expect(row.difference.mean).toBeCloseTo((metric === "loss" ? 1 : -1) * difference.mean, 12);
    expect([row.verdict, row.won, best[0].policies]).toEqual(["better", won, ["single-sample"]]);
  }
});

test("sensitivity finds the indices of a negative metric", async () => {
  const text = `grid: { n: 4 }
model: { capacity: 1 + 0 * x * y, consumption: 1, reward: 1 }
policies: [greedy]
metrics: [{ f: -2 * x - y - accepted }]
replications: 2
sensitivity: { points: 128, ranges: { x: [0, 1], y: [0, 1] } }`;
  const { reader } = await run(parseStudy(text, "s.yaml", [], undefined, { design: true }), {
    metric: "f",
  });
  const { results, metric } = analyseSensitivity(reader);
  expect([metric, ...results.map(({ total }) => total.mean)]).toEqual([
    "f",
    expect.closeTo(0.8, 1),
    expect.closeTo(0.2, 1),
  ]);
});

describe("a plug-in's policy", () => {
  const pluginWith = (metrics) => ({
    "p.ts": `${IMPORT} export default definePolicy({ name: "own", start({ lp }) {
      let [seen, least] = [0, 0];
      const own = lp([{ reward: 1, consumption: [1, 1] }]);
      return {
        wants: (_, { stock }) => own.price(stock).length > 0,
        observe: (_, __, { stock }) => { seen++; least = Math.min(least, ...stock); },
        metrics: ${metrics},
      };
    } });`,
  });
  const model = { resources: 2, capacity: 4, consumption: 1, reward: 1, overspend: true };

  test("adds its own metrics, and sees the stock that it has overspent", async () => {
    const metrics = ["seen", "solves", { x: "least * seen" }];
    const study = studyWith(pluginWith("() => ({ seen, least })"), {
      model,
      metrics,
      policies: ["own", "greedy"],
    });
    const {
      rows: [own, greedy],
    } = await run(study, { metric: "least" });
    expect(Object.values(own.metrics).map(({ mean }) => mean)).toEqual([10, 10, -50, -5]);
    expect(greedy.leftOut.x).toEqual({ notRecorded: 0, noValue: 1 });
  });

  test.each(["[]", '() => "text"', "() => ({ accepted: -1 })"])(
    "that has metrics: %s still runs in a study that lists none",
    async (code) => {
      const { rows } = await run(studyWith(pluginWith(code), { model }), { metric: "accepted" });
      expect(rows[0].value.mean).toBe(10);
    },
  );
});

describe("the tie warning", () => {
  const warned = async (reward, policies) =>
    (
      await run(
        studyOf({
          grid: { n: 200 },
          model: { reward, capacity: "0.75 * n" },
          policies,
          replications: 20,
        }),
      )
    ).rows.map(({ tieWarning }) => tieWarning);

  test("is given where the default rule decides enough", async () => {
    const policies = [
      "population-price",
      { name: "population-price", ties: "split", label: "split" },
      "bayes-selector",
    ];
    const [rejecting, ...others] = await warned("integer(1, 2)", policies);
    expect(rejecting.ties / 100).toBeCloseTo(1, 1);
    expect(others).toEqual([undefined, undefined]);
  });

  test("is given for a sensitivity design", async () => {
    const text = `grid: { n: 40 }
model: { capacity: c * n, consumption: 1, reward: 1 }
policies: [sample-price]
replications: 2
sensitivity: { points: 4, ranges: { c: [0.2, 0.8] } }`;
    const { reader } = await run(parseStudy(text, "s.yaml", [], undefined, { design: true }));
    expect(listDesignNotes(reader)).toEqual([expect.stringContaining("ties matter: 12 of 12")]);
  });

  test("is not given for a tie in a few replications, even if it is all the regret", async () => {
    const model = {
      instance: { rare: "bernoulli(0.1)" },
      capacity: 1,
      consumption: "rare * (j < 3)",
      reward: "rare * (j < 3)",
    };
    const study = studyOf({
      grid: { n: 50 },
      model,
      policies: ["sample-price"],
      metrics: ["tiedReward"],
    });
    const [{ regret, metrics, tieWarning }] = (await run(study)).rows;
    expect(regret.mean).toBeGreaterThan(0);
    expect(metrics.tiedReward.mean).toBeCloseTo(2 * regret.mean, 12);
    expect(tieWarning).toBeUndefined();
  });

  test.each(["uniform(0, 1)", "max(0, normal(1, 1))"])(
    "is not given for rewards %s",
    async (reward) => {
      expect(await warned(reward, ["single-sample", "population-price", "greedy"])).toEqual(
        Array(3).fill(undefined),
      );
    },
  );
});

describe("results from before metrics were recorded", () => {
  /** Stores the study's results as an earlier release did. */
  async function storeOlder(study) {
    const runner = computingRunner(8);
    const age = (result) => ({
      ...result,
      results: result.results.map((one) => ({ ...one, predatesMetrics: true })),
    });
    return run(study, {
      runner: {
        ...runner,
        run: (batch, signal, keep) => runner.run(batch, signal, (result) => keep(age(result))),
      },
    });
  }

  test("say so, and are filled in only if the study asks", async () => {
    const { store, rows: before } = await storeOlder(studyOf({ replications: 20 }));
    const more = await run(studyOf({ replications: 25, metrics: [{ x: "regret / n" }] }), {
      store,
      metric: "accepted",
    });
    expect([more.computed, more.rows[0].leftOut]).toEqual([
      5,
      { accepted: { notRecorded: 20, noValue: 0 } },
    ]);

    const asking = (replications) => studyOf({ replications, metrics: ["accepted"] });
    expect(readStatus(new ResultReader(asking(25), store))).toMatchObject({
      state: "incomplete",
      stored: 5,
    });
    expect((await run(asking(13), { store, runner: computingRunner(3) })).computed).toBe(13);
    const filled = await run(asking(20), { store });
    expect([filled.computed, filled.rows[0].leftOut, filled.rows[0].regret]).toEqual([
      7,
      undefined,
      before[0].regret,
    ]);
  });

  test("are kept if they are not repeated", async () => {
    const { store, rows: before } = await storeOlder(studyOf({ replications: 8 }));
    const real = computingRunner();
    const runner = {
      ...real,
      run: (batch, signal, keep) => real.run({ ...batch, seed: 2 }, signal, keep),
    };
    const { rows } = await run(studyOf({ replications: 8, metrics: ["accepted"] }), {
      store,
      runner,
    });
    expect(rows[0]).toMatchObject({
      regret: before[0].regret,
      leftOut: { accepted: { notRecorded: 8 } },
    });
  });
});

// A separate program computed 40.73, with a standard error of 0.15.
test("dual descent has the known regret plus violation in the model of Wait-Less", async () => {
  const model = {
    capacity: "n / 2",
    consumption: "uniform(0, 2)",
    reward: "uniform(0, 2)",
    overspend: true,
  };
  const metrics = [{ score: "regret + violation" }];
  const study = studyOf({
    grid: { n: 10_000 },
    model,
    metrics,
    policies: ["dual-descent"],
    replications: 300,
  });
  const { mean, se } = (await run(study)).rows[0].metrics.score;
  expect(Math.abs(mean - 40.73)).toBeLessThan(4 * Math.hypot(se, 0.15));
  expect(se).toBeLessThan(1);
});
