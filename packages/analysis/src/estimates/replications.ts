// Single replications, as against estimates over them.

import type { Block, ChosenPolicy, ResultReader } from "@regretlab/store";
import { type Cell, signOfLoss } from "@regretlab/study";

/** One policy's results in one cell. They are read as they are asked for. */
export interface PolicyResults {
  readonly params: Cell["params"];
  readonly policy: string;
  readonly tuned?: ChosenPolicy["tuned"];
  readonly blocks: Iterable<Block>;
}

/** By cell, then policy, then replication, which is the order of every export. */
export function* listResults(reader: ResultReader): Generator<PolicyResults> {
  for (const cell of reader.study.cells) {
    for (const policy of cell.policies) {
      const { tuned } = reader.choose(cell, policy);
      yield { params: cell.params, policy: policy.label, tuned, blocks: reader.read(cell, policy) };
    }
  }
}

/** The replication with the worst value of the reader's metric, if any has one. Of equals, the first. */
export function findWorst(
  { study, metric }: Pick<ResultReader, "study" | "metric">,
  { blocks }: PolicyResults,
): Record<"replication" | "value" | "regret" | "reward" | "offline", number> | undefined {
  const sign = signOfLoss(study, metric);
  let worst: ReturnType<typeof findWorst>;
  for (const block of blocks) {
    const { first, regret, reward, offline } = block;
    const values = block.column(metric);
    for (let at = 0; at < values.length; at++) {
      if (!(sign * values[at] > (worst ? sign * worst.value : -Infinity))) continue;
      worst = {
        replication: first + at,
        value: values[at],
        regret: regret[at],
        reward: reward[at],
        offline: offline[at],
      };
    }
  }
  return worst;
}
