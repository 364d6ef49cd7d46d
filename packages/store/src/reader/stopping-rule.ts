import { regretOf } from "@regretlab/simulation";
import { nextSampleSize, SkewedMoments } from "@regretlab/stats";
import type { Cell, CellPolicy, Study } from "@regretlab/study";
import type { Store } from "../store.ts";

/** Regrets that differ by less than this share of the offline optimum differ by rounding. */
export const ROUNDING = 1e-12;

/**
 * Finds where a cell stops. It looks only at whole prefixes of the replications, whose lengths
 * follow from the results themselves, so timing and whatever else is stored change nothing.
 */
export class StoppingRule {
  /** The length of the next look, or where the cell has stopped. */
  replications: number;
  isSettled: boolean;
  /** The length of the last look that was taken. */
  seen = 0;
  private readonly study: Study;
  private readonly policies: { key: string; regret: SkewedMoments; offline: number }[];

  constructor(study: Study, { policies }: Cell) {
    this.study = study;
    this.replications = Math.min(study.precision?.min ?? Infinity, study.replications);
    this.isSettled = this.replications === study.replications;
    this.policies = this.isSettled
      ? []
      : policies.map(({ key }) => ({ key, regret: new SkewedMoments(), offline: 0 }));
  }

  /** Takes each look that the store has the results for. Gives a key that the next one waits for. */
  advance(store: Store): string | undefined {
    const { precision = {}, confidence, replications: max } = this.study;
    while (!this.isSettled) {
      const count = this.replications;
      const lacking = this.policies.find(({ key }) => store.missing(key, count).length > 0);
      if (lacking) return lacking.key;
      this.read(store);
      const looks = this.policies.map(({ regret, offline }) =>
        nextSampleSize(regret, count, precision, confidence, (ROUNDING * offline) / regret.count),
      );
      this.replications = Math.min(max, Math.max(count, ...looks));
      this.isSettled = this.replications === count || this.replications === max;
    }
    return undefined;
  }

  private read(store: Store): void {
    for (const policy of this.policies) {
      for (const { offline, reward } of store.results(policy.key, this.replications, this.seen)) {
        for (let at = 0; at < reward.length; at++) {
          if (Number.isNaN(reward[at])) continue;
          policy.regret.add(regretOf(offline[at], reward[at]));
          policy.offline += offline[at];
        }
      }
    }
    this.seen = this.replications;
  }
}

/** The replications that a cell's tables use. With a precision, the count may yet rise in a run. */
export function replicationsOf(study: Study, cell: Cell, store: Store): number {
  const looks = new StoppingRule(study, cell);
  looks.advance(store);
  const { replications, seen } = looks;
  const lacks = ({ key }: CellPolicy): boolean => store.missing(key, replications).length > 0;
  const isCut = study.reached !== undefined && cell.policies.some(lacks);
  return isCut ? Math.min(replications, Math.max(seen, Number(study.reached))) : replications;
}
