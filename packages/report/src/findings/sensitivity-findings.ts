import { hasHalfSteps, type SensitivityAnalysis } from "@regretlab/analysis";
import type { Effect } from "@regretlab/api";
import { counted } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import { describeCell } from "@regretlab/study";
import { estimateText, placeText, someOf } from "./words.ts";

/** The policies, or settings, that get a sentence each. */
const SUBJECTS = 3;

export function sensitivityFindings({ study, sensitivity, design }: SensitivityAnalysis): string[] {
  if (hasHalfSteps(study))
    return ["The parameters are not ranked, as this design's fixed step may hide one of them."];
  const { results, variances } = sensitivity;
  const measure = design.method === "sobol" ? "total Sobol index" : "mean absolute effect";
  const hasSettings = new Set(variances.map(({ params }) => describeCell(params))).size > 1;
  const sentences = variances.slice(0, SUBJECTS).map(({ params, policy }) => {
    const effects = results.filter(
      (one) => one.policy === policy && describeCell(one.params) === describeCell(params),
    );
    const subject = `${policy}'s regret${hasSettings ? ` at ${placeText(params)}` : ""}`;
    return describeDrivers(subject, effects, measure);
  });
  const more = variances.length - SUBJECTS;
  if (more > 0) sentences.push(`The table of sensitivity has ${counted(more, "more case")}.`);
  return [sentences.join(" ")];
}

/** A parameter leads only if its interval lies above 0 and above every other's. */
function describeDrivers(subject: string, effects: readonly Effect[], measure: string): string {
  if (effects.length === 0) return `Too few results tell what drives ${subject}.`;
  const sized = effects
    .map((one) => ({ ...one, size: (one.total ?? one.intervals?.muStar) as Estimate }))
    .sort((a, b) => Number(b.size.mean) - Number(a.size.mean));
  const [top, ...rest] = sized;
  if (top.size.mean === null || (top.coversZero.total ?? top.coversZero.muStar))
    return `No parameter is established as driving ${subject}.`;
  const rivals = rest.filter(({ size }) => (size.high ?? Infinity) >= Number(top.size.low));
  const size = `${measure} ${estimateText(top.size)}`;
  if (rest.length === 0) return `Only ${top.parameter} is varied for ${subject}: ${size}.`;
  if (rivals.length === 0) return `${subject} depends most on ${top.parameter} (${size}).`;
  const names = someOf([top, ...rivals].map(({ parameter }) => parameter));
  return `It is not established which of ${names} matters most to ${subject}.`;
}
