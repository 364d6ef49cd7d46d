import type { Comparison, ComparisonRow } from "@regretlab/api";
import { type Coroutine, grouped, listed, percent } from "@regretlab/base";
import { BUILT_IN_METRICS } from "@regretlab/simulation";
import type { ResultReader } from "@regretlab/store";
import { describeCell, isMaximized } from "@regretlab/study";
import { nameMetric } from "../estimates/estimates.ts";
import { type AlongAxis, compareAlongAxis } from "./axis.ts";
import { type Subject, testFamily } from "./contrast.ts";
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

/** Compares the reader's metric on shared draws: between policies, or each policy with itself along an axis. */
export function* compare(
  reader: ResultReader,
  { axis, baseline: given }: CompareRequest,
): Coroutine<PairedComparison> {
  const { study, metric } = reader;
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
  const results = testFamily(contrasts, reader);
  const comparisons = results.filter(({ pValue }) => pValue !== null).length;
  const notes = [
    ...("unmatched" in found
      ? axisNotes(reader, String(axis), found)
      : [
          `A difference is the policy's ${metric} minus that of ${baseline}: ${describeDirection(reader)}`,
        ]),
    ...(comparisons > 1
      ? [
          "The adjusted p-values, the verdicts and the simultaneous intervals are corrected " +
            `for ${grouped(comparisons)} comparisons, at ${percent(confidence)} together.`,
        ]
      : []),
    ...listCaveats(results),
  ];
  const head = {
    study: study.name,
    confidence,
    ...nameMetric(reader),
    axis: axis ?? null,
    zipped,
    baseline,
  };
  return { comparison: { ...head, comparisons, results, best, notes }, leaders };
}

function describeDirection({ study, metric }: Subject): string {
  if (isMaximized(study, metric)) return "above 0 is better.";
  const hint = ' If more is better, list it under "maximize" in the study.';
  return `below 0 is better.${BUILT_IN_METRICS.includes(metric) ? "" : hint}`;
}

function axisNotes(subject: Subject, axis: string, found: AlongAxis): string[] {
  const { baseline, zipped, contrasts, unmatched } = found;
  return [
    `A difference is the ${subject.metric} minus the same policy's at ${axis}=${baseline}: ${describeDirection(subject)}`,
    zipped.length > 0 &&
      `${listed([axis, ...zipped])} move together, so a difference is their joint effect.`,
    contrasts.some(({ paired }) => !paired) &&
      "Different n share no draws, so those differences are Welch's, and have no share won.",
    unmatched.length > 0 &&
      `Cells left out, as the grid has no match for them at ${axis}=${baseline}: ` +
        `${grouped(unmatched.length)}, such as ${describeCell(unmatched[0])}.`,
    subject.study.nodeLimit !== undefined &&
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
      ({ noValue = 0 }) => noValue > 0,
      "with results in which the metric was not recorded or has no value",
      'They leave those out, and "regretlab results" with the same --metric says why',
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
