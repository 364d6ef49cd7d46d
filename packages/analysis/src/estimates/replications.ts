// Single replications, as against estimates over them.
import type { Block, ChosenPolicy, ResultReader } from "@regretlab/store";
import type { Cell } from "@regretlab/study";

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

/** The replication with the largest regret, if any has one. Of equal regrets, the first counts. */
export function findWorst({
  blocks,
}: PolicyResults): Record<"replication" | "regret" | "reward" | "offline", number> | undefined {
  let worst: ReturnType<typeof findWorst>;
  for (const { first, regret, reward, offline } of blocks) {
    for (let at = 0; at < regret.length; at++) {
      if (!(regret[at] > (worst?.regret ?? -Infinity))) continue;
      worst = {
        replication: first + at,
        regret: regret[at],
        reward: reward[at],
        offline: offline[at],
      };
    }
  }
  return worst;
}
