import type { ResultRow } from "@regretlab/api";
import { firstFew, grouped, rounded } from "@regretlab/base";
import type { Options } from "@regretlab/simulation";
import type { Summary } from "@regretlab/store";
import { describeCell } from "@regretlab/study";
import type { Totals } from "./totals.ts";

/** Ties matter if the orders that they decide offer this share of the regret. */
const SHARE_OF_REGRET = 0.1;
/** They must also be one in a replication, or this share of a short horizon. */
const SHARE_OF_ORDERS = 0.01;
const POLICIES_NAMED = 8;

/** Only the default rule is warned of, since whoever chose another knows of the option. */
export function checkTies(
  options: Options,
  totals: Totals,
  regret: Summary,
  n: number,
): ResultRow["tieWarning"] {
  const [ties, tiedReward] = [totals.ties / totals.tieCount, totals.tiedReward / totals.tieCount];
  const size = Math.abs(regret.values.mean);
  const matters = size > regret.rounding && tiedReward >= SHARE_OF_REGRET * size;
  const isCommon = ties >= Math.min(1, SHARE_OF_ORDERS * n);
  return matters && isCommon && options.ties === "reject" ? { ties, tiedReward } : undefined;
}

/** One note for the whole table. It names each policy in the cell where it has the most ties. */
export function tieNotes(
  rows: readonly Pick<ResultRow, "params" | "policy" | "tieWarning">[],
): string[] {
  const warned = rows.flatMap(({ params, policy, tieWarning }) =>
    tieWarning ? { params, policy, ...tieWarning } : [],
  );
  if (warned.length === 0) return [];
  const worst = new Map(warned.toSorted((a, b) => a.ties - b.ties).map((row) => [row.policy, row]));
  const named = [...worst.values()]
    .sort((a, b) => b.ties - a.ties)
    .map(({ policy, params, ties }) => `${policy} ${rounded(ties, 3)} at ${describeCell(params)}`);
  return [
    `Rows in which ties matter: ${grouped(warned.length)} of ${grouped(rows.length)}. ` +
      "An order whose reward equals its price is rejected by default, and here that may change the conclusions. " +
      'Give the policy the option "ties: split" or "ties: accept", and compare.\n' +
      `  orders that the tie rule decided, on average: ${firstFew(named, POLICIES_NAMED)}`,
  ];
}
