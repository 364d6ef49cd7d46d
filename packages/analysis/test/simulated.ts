import { createInstanceSampler, replicate } from "@regretlab/simulation";
import { modelOf, parseStudy } from "@regretlab/study";

/** A study of one cell and one policy. */
export function studyOf({
  n = 12,
  capacity = 3,
  reward = "uniform(0, 1)",
  policy = "greedy",
  ...rest
} = {}) {
  const model = { capacity, consumption: 1, reward };
  const file = { name: "s", grid: { n }, model, policies: [policy], replications: 1, ...rest };
  return parseStudy(JSON.stringify(file), "s.json");
}

/** Consecutive results as the store gives them. */
export function batchOf(offline, reward, first = 1) {
  return { first, offline, reward, metrics: new Map(), failures: [] };
}

export function simulate(study, count) {
  const [cell] = study.cells;
  const instances = createInstanceSampler(modelOf(study, cell), study.seed);
  const batch = batchOf(new Float64Array(count), new Float64Array(count));
  for (let at = 0; at < count; at++) {
    const [result] = replicate(() => instances(at + 1), cell.policies, study.solver);
    batch.offline[at] = result.offline;
    batch.reward[at] = result.reward;
  }
  return batch;
}
