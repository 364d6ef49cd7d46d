import { regretOf } from "@regretlab/simulation";
import { replicationsOf, type Store } from "@regretlab/store";
import type { Results, Study } from "@regretlab/study";
import { toCsv } from "../tables/table.ts";

const PIECE_LENGTH = 1 << 16;

/** One policy's results in one cell. */
interface Series {
  /** The cell's value on each axis. */
  readonly values: readonly number[];
  readonly label: string;
  readonly batches: Iterable<Results>;
}

/** The columns that a failure may lack. */
export function measuresOf({ nodeLimit }: Study): string[] {
  return ["offline", "reward", "regret", ...(nodeLimit ? ["incumbent"] : [])];
}

/** The order of every export: by cell, then policy, then replication. */
export function* seriesOf(study: Study, store: Store): Generator<Series> {
  for (const cell of study.cells) {
    const values = study.axes.map((name) => cell.params[name]);
    const count = replicationsOf(study, cell, store);
    for (const { label, key } of cell.policies) {
      yield { values, label, batches: store.results(key, count) };
    }
  }
}

/** CSV in small pieces. What a failure lacks is empty. */
export function* exportCsv(study: Study, store: Store): Generator<string> {
  const known = (value: number): string => (Number.isNaN(value) ? "" : String(value));
  let piece = toCsv([[...study.axes, "policy", "replication", ...measuresOf(study)]]);
  for (const { values, label, batches } of seriesOf(study, store)) {
    const start = toCsv([[...values, label]]).slice(0, -1);
    for (const { first, offline, reward, details } of batches) {
      for (let at = 0; at < reward.length; at++) {
        const regret = regretOf(offline[at], reward[at]);
        const last = study.nodeLimit ? `,${known(details?.[at] ?? Number.NaN)}` : "";
        piece += `${start},${first + at},${known(offline[at])},${known(reward[at])},${known(regret)}${last}\n`;
        if (piece.length < PIECE_LENGTH) continue;
        yield piece;
        piece = "";
      }
    }
  }
  yield piece;
}
