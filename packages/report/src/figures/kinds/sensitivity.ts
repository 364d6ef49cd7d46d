// Sobol indices or Morris effects, with a row for each parameter.

import { HALF_STEPS, hasHalfSteps } from "@regretlab/analysis";
import type { Effect, Sensitivity } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import type { Study } from "@regretlab/study";
import { groups } from "d3-array";
import { MOST_ROWS } from "../charts/dot-plot.ts";
import { figureId } from "../charts/estimates.ts";
import { MOST_PANELS, noteOmitted } from "../charts/select.ts";
import { nameSettings, noteConstants, tabulate } from "../charts/settings.ts";
import { linearAxis, zeroAxis } from "../drawing/axis.ts";
import { drawDots, listRanges } from "../drawing/dot-panel.ts";
import { buildFigure, type Figure } from "../drawing/figure.ts";
import { listNumbers, markerEntry } from "../drawing/marks.ts";
import { assignStyles, type Style } from "../drawing/style.ts";

type Index = [name: string, label: string, shape: Pick<Style, "marker" | "hollow">];

const METHODS = {
  sobol: {
    title: "Sobol indices",
    about: (metric: string): string =>
      `The share of the ${metric}'s variance over the ranges that is due to each parameter, ` +
      "with its interactions (total) and alone (first order).",
    indices: [
      ["total", "total", { marker: "circle" }],
      ["first", "first order", { marker: "circle", hollow: true }],
    ] as Index[],
  },
  morris: {
    title: "Morris effects",
    about: (metric: string): string =>
      `How far the ${metric} moves when a parameter crosses its range.`,
    indices: [
      ["muStar", "mean size, μ*", { marker: "circle" }],
      ["mu", "mean, μ", { marker: "circle", hollow: true }],
      ["sigma", "standard deviation, σ", { marker: "diamond", hollow: true }],
    ] as Index[],
  },
};

function readIndex({ first, total, intervals }: Effect, name: string): Estimate {
  const all: Record<string, Estimate> = first && total ? { first, total } : { ...intervals };
  return all[name];
}

export function sensitivityFigures(study: Study, sensitivity: Sensitivity): Figure[] {
  const { results, variances, metric = "regret" } = sensitivity;
  if (!study.design) return [];
  const { method, ranges } = study.design;
  const { title, about, indices } = METHODS[method];
  const [styleOf, nameOf] = [assignStyles(study), nameSettings(study)];
  const known = results.filter((one) => readIndex(one, indices[0][0]).mean !== null);
  const subjects = groups(known, ({ params, policy }) => `${Object.values(params)} ${policy}`);
  if (subjects.length === 0) return [];
  const room = Math.max(2, MOST_ROWS / Object.keys(ranges).length);
  const shown = spaceEvenly(subjects, Math.min(MOST_PANELS, room)).map(([, own]) => own);
  const rows = shown.map((effects) =>
    effects.map((effect) => ({
      label: effect.parameter,
      dots: indices.map(([name, , shape]) => ({
        ...readIndex(effect, name),
        style: { colour: styleOf(effect.policy).colour, ...shape },
      })),
    })),
  );
  const all = rows.flat();
  const shares = linearAxis("share of the variance", [0, 1, ...listNumbers(listRanges(all))]);
  const panels = shown.map(([{ policy, params }], at) => {
    const x = method === "sobol" ? shares : zeroAxis(`effect on ${metric}`, listRanges(rows[at]));
    return { title: nameOf(params, policy), draw: drawDots(x, rows[at], all) };
  });
  const caption = [
    about(metric),
    `Lines are ${percent(study.confidence)} intervals, and the number at the right is the filled point's.`,
    hasHalfSteps(study) && HALF_STEPS,
    noteConstants(study),
    method === "morris" && shown.length > 1 && "Each panel has its own scale.",
    noteOmitted(shown.length, subjects.length, "policies and settings that have estimates"),
    subjects.length < variances.length &&
      `Where results are too few, or the ${metric} varies no more than its noise, there is no panel.`,
  ];
  const data = tabulate(shown.flat(), (effect) =>
    indices.map(([index]) => {
      const { mean, low, high } = readIndex(effect, index);
      return { parameter: effect.parameter, index, value: mean, low, high };
    }),
  );
  const legend = indices.map(([, label, shape]) =>
    markerEntry(label, { colour: "muted", ...shape }),
  );
  return [
    buildFigure({
      id: figureId(metric, "sensitivity"),
      title,
      caption,
      data,
      legend,
      panels,
      needsWidth: true,
    }),
  ];
}
