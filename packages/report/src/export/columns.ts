import type { PolicyResults } from "@regretlab/analysis";
import type { Study } from "@regretlab/study";
import { listTunedOptions } from "../tables/tuned.ts";

type Block = PolicyResults["blocks"] extends Iterable<infer One> ? One : never;

/** The metrics that an export has a column for. A replication may lack any of them. */
export function listMeasures({ nodeLimit, metrics = [] }: Study): string[] {
  const always = ["offline", "reward", "regret", ...(nodeLimit ? ["incumbent"] : [])];
  return [...new Set([...always, ...metrics.map(({ name }) => name)])];
}

/** The optimum belongs to the draw, so it is exported even where the policy failed. */
export function readMeasure(block: Block, name: string): Float64Array {
  if (name === "offline") return block.offline;
  return (name === "incumbent" && block.metrics.get(name)) || block.column(name);
}

/** The options that are tuned, each with whether a value of it is text. */
export function listTuned({ cells }: Study): Map<string, { isText: boolean }> {
  const candidates = cells[0].policies.flatMap(({ candidates = [] }) => candidates);
  return new Map(
    listTunedOptions(candidates).map((option) => [
      option,
      { isText: candidates.some(({ tuned }) => typeof tuned[option] === "string") },
    ]),
  );
}
