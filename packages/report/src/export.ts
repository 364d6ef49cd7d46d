import { regretOf } from "@regretlab/simulation";
import { replicationsOf, type Store } from "@regretlab/store";
import type { Study } from "@regretlab/study";
import { toCsv } from "./text.ts";

const COLUMNS = ["policy", "replication", "offline", "reward", "regret"];
const PIECE_LENGTH = 1 << 16;

/** CSV in small pieces: by cell, then policy, then replication. What a failure lacks is empty. */
export function* exportCsv(study: Study, store: Store): Generator<string> {
  const known = (value: number): string => (Number.isNaN(value) ? "" : String(value));
  let piece = toCsv([[...study.axes, ...COLUMNS, ...(study.nodeLimit ? ["incumbent"] : [])]]);
  for (const cell of study.cells) {
    const { params, policies } = cell;
    const count = replicationsOf(study, cell, store);
    for (const { label, key } of policies) {
      const start = toCsv([[...study.axes.map((name) => params[name]), label]]).slice(0, -1);
      for (const { first, offline, reward, details } of store.results(key, count)) {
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
  }
  yield piece;
}
