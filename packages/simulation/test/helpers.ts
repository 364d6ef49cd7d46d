import assert from "node:assert/strict";
import { withHighs } from "@regretlab/lp";
import {
  checkFormula,
  countedHorizon,
  createInstanceSampler,
  evaluateFormula,
  parseFormula,
  policyOf,
  regretOf,
  replicate,
  runEpisode,
} from "../src/index.ts";

/** Each row is [reward, consumption...]. */
export function ordersOf(rows, times = undefined) {
  return {
    count: rows.length,
    resources: rows[0].length - 1,
    rewards: Float64Array.from(rows, (row) => row[0]),
    consumption: Float64Array.from(rows.flatMap((row) => row.slice(1))),
    times: times && Float64Array.from(times),
  };
}

/** Paths are rows or orders. The sample paths repeat for a policy that asks for more. */
export function instanceOf(capacity, orders, ...samples) {
  const [actual, ...paths] = [orders, ...samples].map((path) =>
    Array.isArray(path) ? ordersOf(path) : path,
  );
  return {
    capacity: Float64Array.from(capacity),
    seed: 1,
    replication: 1,
    horizon: countedHorizon(actual.count),
    orders: actual,
    sample: (path) => paths[(path - 1) % paths.length],
  };
}

export function choice(name, options = {}) {
  return { name, options: policyOf({ name }).options.parse(options) };
}

/** Keeps all that a policy did. Unwatched it may skip solves, so that way must earn and measure the same. */
export function runTraced(instance, name, options = {}, solver = "auto") {
  return withHighs(() => {
    const trace = { decisions: "", prices: [], stocks: [] };
    const outcome = runEpisode(instance, choice(name, options), solver, (step) => {
      trace.decisions += step.accepted ? "1" : "0";
      trace.prices.push([...step.price]);
      trace.stocks.push([...step.stock.left]);
    });
    const unwatched = runEpisode(instance, choice(name, options), solver);
    assert.equal(unwatched.reward, outcome.reward);
    const [exact, skipping] = [outcome, unwatched].map(
      ({ metrics: { seconds: _, fallbacks: __, ...rest } }) => rest,
    );
    assert.deepEqual(skipping, exact);
    const fallbacks = outcome.metrics.fallbacks + unwatched.metrics.fallbacks;
    return { ...trace, reward: outcome.reward, fallbacks, metrics: exact };
  });
}

export function calculate(text, values = {}) {
  const formula = parseFormula(text);
  checkFormula(formula, { names: new Set(Object.keys(values)) });
  return evaluateFormula(formula, new Map(Object.entries(values)));
}

/** A model from formulas as a study file gives them. */
export function modelOf({
  n = 100,
  resources = 1,
  capacity = "1",
  values = {},
  sample,
  arrivals,
  overspend,
  instance,
  ...own
}) {
  const path = ({ let: lets = {}, consumption = "1", reward = "1" }) => ({
    let: Object.entries(lets),
    consumption,
    reward,
  });
  return {
    n,
    capacity: Array.from({ length: resources }, (_, i) =>
      calculate(capacity, { n, m: resources, i: i + 1 }),
    ),
    values,
    orders: path(own),
    arrivals,
    overspend,
    instance,
    sample: sample && path({ ...own, ...sample }),
  };
}

export function draw(model, seed = 1, replication = 1) {
  return createInstanceSampler(modelOf(model), seed)(replication);
}

export function rewardsOf(model) {
  return [...draw(model).orders.rewards];
}

export function estimate(xs) {
  const mean = xs.reduce((sum, x) => sum + x, 0) / xs.length;
  const variance = xs.reduce((sum, x) => sum + (x - mean) * (x - mean), 0) / (xs.length - 1);
  return { mean, variance, se: Math.sqrt(variance / xs.length) };
}

/** The gap between two estimates, in combined standard errors. */
export function zScore(found, { mean, se = 0 }) {
  return (found.mean - mean) / Math.hypot(found.se, se);
}

/** Estimates of the offline optimum and of each policy's regret. A failure makes them NaN. */
export function simulate(model, names, replications, seed = 1) {
  const instances = createInstanceSampler(modelOf(model), seed);
  const policies = names.map((name) => choice(name));
  return withHighs(() => {
    const rows = Array.from({ length: replications }, (_, r) =>
      replicate(() => instances(r + 1), policies, "auto"),
    );
    const regret = (at) => estimate(rows.map((row) => regretOf(row[at].offline, row[at].reward)));
    return {
      offline: estimate(rows.map((row) => row[0].offline)),
      regret: Object.fromEntries(names.map((name, at) => [name, regret(at)])),
      fallbacks: rows.flat().reduce((sum, result) => sum + result.metrics.fallbacks, 0),
    };
  });
}
