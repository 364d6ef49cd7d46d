import type { Params } from "@regretlab/api";
import { counted, grouped, listed, rounded, roundedTo } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";

/** A sentence names no more policies than this. */
export const NAMED = 5;

/** "a, b and 3 others". */
export function someOf(names: readonly string[], most = NAMED): string {
  if (names.length <= most + 1) return listed(names);
  return listed([...names.slice(0, most), counted(names.length - most, "other")]);
}

/** "n = 1,000, swing = 0.5". */
export function placeText(params: Params): string {
  const shown = (value: number | string): string => {
    if (typeof value === "string") return value;
    return Number.isInteger(value) ? grouped(value) : rounded(value, 6);
  };
  return Object.entries(params)
    .map(([name, value]) => `${name}\u00A0=\u00A0${shown(value)}`)
    .join(", ");
}

/** " (scenarios calm and shock)", or nothing in a study without scenarios. */
export function scenariosText(all: readonly { params: Params }[]): string {
  const names = [...new Set(all.map(({ params }) => params.scenario))].filter(
    (name) => typeof name === "string",
  );
  return names.length > 0 ? ` (scenario${names.length > 1 ? "s" : ""} ${someOf(names)})` : "";
}

/** "1.148 [1.134, 1.162]". */
export function estimateText({ mean, se, low, high }: Estimate): string {
  const shown = (value: number | null): string =>
    String(roundedTo(se, value))
      .replace(/^-(?=[0.]+$)/, "")
      .replace(/^-/, "−");
  return low === null || low === high
    ? shown(mean)
    : `${shown(mean)} [${shown(low)},\u00A0${shown(high)}]`;
}
