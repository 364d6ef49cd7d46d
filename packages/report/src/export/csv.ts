import type { PolicyResults } from "@regretlab/analysis";
import type { Study } from "@regretlab/study";
import { toCsv } from "../tables/table.ts";

const PIECE_LENGTH = 1 << 16;

/** The columns that a failure may lack. */
export function measuresOf({ nodeLimit }: Study): string[] {
  return ["offline", "reward", "regret", ...(nodeLimit ? ["incumbent"] : [])];
}

/** CSV in small pieces. What a failure lacks is empty. */
export function* exportCsv(study: Study, all: Iterable<PolicyResults>): Generator<string> {
  const known = (value: number): string => (Number.isNaN(value) ? "" : String(value));
  let piece = toCsv([[...study.axes, "policy", "replication", ...measuresOf(study)]]);
  for (const { params, policy, blocks } of all) {
    const start = toCsv([[...study.axes.map((name) => params[name]), policy]]).slice(0, -1);
    for (const { first, offline, reward, regret, details } of blocks) {
      for (let at = 0; at < reward.length; at++) {
        const last = study.nodeLimit ? `,${known(details?.[at] ?? Number.NaN)}` : "";
        piece += `${start},${first + at},${known(offline[at])},${known(reward[at])},${known(regret[at])}${last}\n`;
        if (piece.length < PIECE_LENGTH) continue;
        yield piece;
        piece = "";
      }
    }
  }
  yield piece;
}
