import { hasHalfSteps, type SensitivityAnalysis } from "@regretlab/analysis";
import type { Effect } from "@regretlab/api";
import { counted, grouped } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import { describeCell } from "@regretlab/study";
import { group, groups } from "d3-array";
import { atText, rangeText } from "./settings.ts";
import { estimateText, someOf } from "./words.ts";

/** The policies, or policies in settings, that get a sentence each. */
const SUBJECTS = 3;

export function sensitivityFindings(analysis: SensitivityAnalysis): string[] {
  const { study, sensitivity, design, metric } = analysis;
  if (hasHalfSteps(study))
    return ["The parameters are not ranked, as this design's fixed step may hide one of them."];
  const { results, variances } = sensitivity;
  const measure = design.method === "sobol" ? "total Sobol index" : "mean absolute effect";
  const hasSettings = new Set(variances.map(({ params }) => describeCell(params))).size > 1;
  const effectsAt = group(
    results,
    ({ policy }) => policy,
    ({ params }) => describeCell(params),
  );
  const policies = groups(variances, ({ policy }) => policy);
  const sentences = policies.slice(0, SUBJECTS).flatMap(([policy, own]) => {
    const settings = own.map(
      ({ params }) => effectsAt.get(policy)?.get(describeCell(params)) ?? [],
    );
    const subject = `${policy}'s ${metric}`;
    if (hasSettings && variances.length > SUBJECTS) return countDrivers(subject, settings, measure);
    return own.map(({ params }, at) =>
      describeDrivers(subject + (hasSettings ? atText(params) : ""), settings[at], measure),
    );
  });
  const more = policies.length - SUBJECTS;
  if (more > 0)
    sentences.push(
      `The table of sensitivity has ${counted(more, "more policy", "more policies")}.`,
    );
  return [sentences.join(" ")];
}

type Sized = Effect & { readonly size: Estimate };

/** The largest effect if its interval lies above 0, and those whose intervals reach it. */
function findLeaders(effects: readonly Effect[]): Sized[] {
  const [top, ...rest] = effects
    .map((one) => ({ ...one, size: (one.total ?? one.intervals?.muStar) as Estimate }))
    .sort((a, b) => Number(b.size.mean) - Number(a.size.mean));
  if (!top || top.size.mean === null || (top.coversZero.total ?? top.coversZero.muStar)) return [];
  return [top, ...rest.filter(({ size }) => (size.high ?? Infinity) >= Number(top.size.low))];
}

function describeDrivers(subject: string, effects: readonly Effect[], measure: string): string {
  if (effects.length === 0) return `Too few results tell what drives ${subject}.`;
  const [top, ...rivals] = findLeaders(effects);
  if (!top) return `No parameter is established as driving ${subject}.`;
  const size = `${measure} ${estimateText(top.size)}`;
  if (effects.length === 1) return `Only ${top.parameter} is varied for ${subject}: ${size}.`;
  if (rivals.length === 0) return `${subject} depends most on ${top.parameter} (${size}).`;
  const names = someOf([top, ...rivals].map(({ parameter }) => parameter));
  return `It is not established which of ${names} matters most to ${subject}.`;
}

/** Says in how many settings each parameter leads. */
function countDrivers(subject: string, settings: readonly Effect[][], measure: string): string {
  const leaders = settings.map(findLeaders).flatMap((own) => (own.length === 1 ? own : []));
  const all = counted(settings.length, "setting");
  if (leaders.length === 0)
    return `In none of ${all} is one parameter established as mattering most to ${subject}.`;
  const clauses = groups(leaders, ({ parameter }) => parameter)
    .sort((a, b) => b[1].length - a[1].length)
    .map(([parameter, own]) => {
      const range = rangeText(
        own,
        ({ size }) => size.mean,
        ({ size, params }) => estimateText(size) + atText(params),
      );
      return `on ${parameter} in ${grouped(own.length)} (${measure} ${range})`;
    });
  return `Of ${all}, ${subject} depends most ${someOf(clauses)}.`;
}
