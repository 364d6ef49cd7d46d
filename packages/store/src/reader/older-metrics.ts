import {
  computeHorizon,
  fluidLayout,
  type Layout,
  THEORY_PREFIX,
  traceLayout,
} from "@regretlab/simulation";
import { type Cell, modelOf, type Results, type Study } from "@regretlab/study";
import { UNNAMED } from "../tables/result-row.ts";

/** Names the numbers of results from before format 7, whose meaning depends on the study. */
export function nameOlderMetrics(results: Results, study: Study, cell: Cell, key: string): Results {
  const unnamed = results.metrics.get(UNNAMED);
  if (!unnamed) return results;
  const metrics = new Map(results.metrics);
  metrics.delete(UNNAMED);
  if (!study.theory) return { ...results, metrics: metrics.set("incumbent", unnamed) };
  const { n } = computeHorizon(modelOf(study, cell));
  const layout: Layout = (key === cell.problem ? fluidLayout : traceLayout)(
    n,
    cell.capacity.length,
  );
  const count = results.reward.length;
  const width = unnamed.length / count;
  let start = 0;
  for (const [name, size] of Object.entries(layout)) {
    const column = new Float64Array(count * size);
    for (let at = 0; at < count; at++) {
      column.set(unnamed.subarray(at * width + start, at * width + start + size), at * size);
    }
    metrics.set(THEORY_PREFIX + name, column);
    start += size;
  }
  return { ...results, metrics };
}
