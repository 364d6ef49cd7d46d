import type { Comparison, ComparisonRow } from "@regretlab/api";
import { type Coroutine, grouped, listed, percent } from "@regretlab/base";
import type { ResultReader } from "@regretlab/store";
import { describeCell, type Study } from "@regretlab/study";
import { type AlongAxis, compareAlongAxis } from "./axis.ts";
import { testFamily } from "./contrast.ts";
import { comparePolicies, type Leaders } from "./policies.ts";

export interface CompareRequest {
  /** A policy's label or, with an axis, a value of it as it was typed. */
  readonly baseline?: string;
  readonly axis?: string;
}

export interface PairedComparison {
  readonly comparison: Comparison;
  /** Empty along an axis. */
  readonly leaders: Leaders;
}

/** Compares regrets on shared draws: between policies, or each policy with itself along an axis. */
export function* compare(
  reader: ResultReader,
  { axis, baseline: given }: CompareRequest,
): Coroutine<PairedComparison> {
  const { study } = reader;
  const { confidence } = study;
  const found =
    axis === undefined
      ? yield* comparePolicies(reader, given)
      : yield* compareAlongAxis(reader, axis, given);
  const { baseline, zipped, contrasts, best, leaders } = {
    zipped: [],
    best: [],
    leaders: [],
    ...found,
  };
  const results = testFamily(contrasts, confidence);
  const comparisons = results.filter(({ pValue }) => pValue !== null).length;
  const notes = [
    ...("unmatched" in found
      ? axisNotes(study, String(axis), found)
      : [`A difference is the policy's regret minus that of ${baseline}: below 0 is better.`]),
    ...(comparisons > 1
      ? [
          "The adjusted p-values, the verdicts and the simultaneous intervals are corrected " +
            `for ${grouped(comparisons)} comparisons, at ${percent(confidence)} together.`,
        ]
      : []),
    ...listCaveats(results),
  ];
  const head = { study: study.name, confidence, axis: axis ?? null, zipped, baseline };
  return { comparison: { ...head, comparisons, results, best, notes }, leaders };
}

function axisNotes({ nodeLimit }: Study, axis: string, found: AlongAxis): string[] {
  const { baseline, zipped, contrasts, unmatched } = found;
  return [
    `A difference is the regret minus the same policy's at ${axis}=${baseline}: below 0 is better.`,
    zipped.length > 0 &&
      `${listed([axis, ...zipped])} move together, so a difference is their joint effect.`,
    contrasts.some(({ paired }) => !paired) &&
      "Different n share no draws, so those differences are Welch's, and have no share won.",
    unmatched.length > 0 &&
      `Cells left out, as the grid has no match for them at ${axis}=${baseline}: ` +
        `${grouped(unmatched.length)}, such as ${describeCell(unmatched[0])}.`,
    nodeLimit !== undefined &&
      'Regret is against a bound on the integer optimum, so a change in "gap" is in the difference.',
  ].filter((note) => note !== false);
}

/** What a reader must know before trusting the rows. */
function listCaveats(results: readonly ComparisonRow[]): string[] {
  const rows = (
    applies: (one: ComparisonRow) => boolean,
    what: string,
    effect: string,
  ): string[] => {
    const count = results.filter(applies).length;
    return count > 0 ? [`Rows ${what}: ${grouped(count)}. ${effect}.`] : [];
  };
  return [
    ...rows(
      ({ difference }) => difference.se === null,
      "with fewer than two replications",
      "They have no interval and no test",
    ),
    ...rows(
      ({ missing }) => missing > 0,
      "with results not computed yet",
      "They use what both sides have so far",
    ),
    ...rows(
      ({ failed }) => failed > 0,
      "with failed replications",
      "They leave those out, and may be biased",
    ),
    ...rows(
      ({ unpaired }) => unpaired > 0,
      "whose two cells stop at different counts",
      "They use the replications that both have",
    ),
    ...rows(
      ({ pValue, simultaneous }) => pValue !== null && simultaneous.low === null,
      "with only a few equal differences",
      "Those could be chance, so they get the sign test and no simultaneous interval",
    ),
    ...rows(
      ({ warning }) => warning === "constant",
      "whose values never vary",
      "Their intervals know nothing of an event too rare to have been drawn",
    ),
    ...rows(
      ({ warning }) => warning === "few" || warning === "skewed",
      "with too few replications, or too few for their skew",
      "Their intervals may cover less often than they say, and their p-values be too small",
    ),
  ];
}
