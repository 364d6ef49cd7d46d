// One figure for each of the first metrics that a study lists.

import type { EstimateRow } from "@regretlab/analysis";
import { defineMetric } from "../../metric-words.ts";
import { type Plotted, selectListed } from "../charts/estimates.ts";
import type { Figure } from "../drawing/figure.ts";
import { leadFigures } from "./regret.ts";

const MOST_METRICS = 4;

/** `undrawn` are the listed metrics that get no figure, for lack of room or of values. */
export function listedMetricFigures(all: Plotted<EstimateRow>): {
  figures: Figure[];
  undrawn: string[];
} {
  const [figures, undrawn]: [Figure[], string[]] = [[], []];
  for (const [at, { name }] of (all.study.metrics ?? []).entries()) {
    if (name === all.metric) continue;
    const [figure] = figures.length < MOST_METRICS ? leadFigures(selectListed(all, name)) : [];
    if (!figure) undrawn.push(name);
    else {
      const caption = [defineMetric(all.study, name), figure.caption].filter(Boolean).join(" ");
      // The number is in the id, since names that differ only in case may give the same file.
      figures.push({ ...figure, id: `metric-${at + 1}-${name}`, caption });
    }
  }
  return { figures, undrawn };
}
