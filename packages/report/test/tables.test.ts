import { compare, estimateStudy } from "@regretlab/analysis";
import { roundedTo } from "@regretlab/base";
import { expect, test } from "vitest";
import { analyse, filled } from "../../analysis/test/filled.ts";
import { batchOf, studyOf } from "../../analysis/test/simulated.ts";
import { caveats } from "../src/tables/caveats.ts";
import { fullComparison, readableComparison } from "../src/tables/compare.ts";
import { wideEstimates } from "../src/tables/estimates.ts";

test("a comparison has a row for the baseline, and says who may be the best", async () => {
  const policies = ["greedy", "ahdla", "single-sample", "dual-descent"];
  const regret = (_, policy, r) => {
    if (policy === "dual-descent") return r === 1 ? 0 : undefined;
    return { greedy: 9 + Math.sin(r), ahdla: 2 + (r % 2), "single-sample": 3 - (r % 2) }[policy];
  };
  const stored = filled({ grid: { n: 10 }, policies, replications: 40 }, regret);
  const { comparison } = await analyse(compare, ...stored, { baseline: "greedy" });
  const table = readableComparison(comparison, roundedTo);
  expect(table.map((row) => row.at(-1))).toEqual(["best", "no", "maybe", "maybe", null]);
  for (const rows of [table, fullComparison(comparison)])
    expect(new Set(rows.map((row) => row.length)).size).toBe(1);
});

test("where the optimum is 0 the share is left empty, and the coverage warning is noted", async () => {
  const study = studyOf({ replications: 5 });
  const store = { results: () => [batchOf(new Float64Array(5), new Float64Array(5))] };
  const rows = await analyse(estimateStudy, study, store);
  expect(wideEstimates(study, rows)[1].slice(-5, -3)).toEqual([null, null]);
  expect(caveats(rows, "s", "s.db")).toEqual([expect.stringContaining("the same regret in every")]);
});
