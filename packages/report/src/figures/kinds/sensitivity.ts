import { HALF_STEPS, hasHalfSteps } from "@regretlab/analysis";
import type { Effect, Sensitivity } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import type { Study } from "@regretlab/study";
import { MOST_ROWS } from "../charts/dot-plot.ts";
import { groupsOf, MOST_PANELS, nameSettings, noteOmitted, paramsKey } from "../charts/select.ts";
import { linearAxis, zeroAxis } from "../drawing/axis.ts";
import { dotPanel, listRanges } from "../drawing/dot-panel.ts";
import { buildFigure, type Figure } from "../drawing/figure.ts";
import { listNumbers, markerEntry } from "../drawing/marks.ts";
import { assignStyles, type Style } from "../drawing/style.ts";

type Index = [name: string, label: string, shape: Pick<Style, "marker" | "hollow">];

const METHODS = {
  sobol: {
    title: "Sobol indices",
    about:
      "The share of the regret's variance over the ranges that is due to each parameter, " +
      "with its interactions (total) and alone (first order).",
    indices: [
      ["total", "total", { marker: "circle" }],
      ["first", "first order", { marker: "circle", hollow: true }],
    ] as Index[],
  },
  morris: {
    title: "Morris effects",
    about: "How far the regret moves when a parameter crosses its range.",
    indices: [
      ["muStar", "mean size, μ*", { marker: "circle" }],
      ["mu", "mean, μ", { marker: "circle", hollow: true }],
      ["sigma", "standard deviation, σ", { marker: "diamond", hollow: true }],
    ] as Index[],
  },
};

function estimateOf({ first, total, intervals }: Effect, name: string): Estimate {
  const all: Record<string, Estimate> = first && total ? { first, total } : { ...intervals };
  return all[name];
}

export function sensitivityFigures(study: Study, { results, variances }: Sensitivity): Figure[] {
  if (!study.design) return [];
  const { method, ranges } = study.design;
  const { title, about, indices } = METHODS[method];
  const [styleOf, { nameOf, held }] = [assignStyles(study), nameSettings(study)];
  const known = results.filter((one) => estimateOf(one, indices[0][0]).mean !== null);
  const subjects = groupsOf(known, ({ params, policy }) => `${paramsKey(params)} ${policy}`);
  if (subjects.length === 0) return [];
  const room = Math.max(2, MOST_ROWS / Object.keys(ranges).length);
  const shown = spaceEvenly(subjects, Math.min(MOST_PANELS, room));
  const rows = shown.map((effects) =>
    effects.map((effect) => ({
      label: effect.parameter,
      marks: indices.map(([name, , shape]) => ({
        ...estimateOf(effect, name),
        style: { colour: styleOf(effect.policy).colour, ...shape },
      })),
    })),
  );
  const all = rows.flat();
  const shares = linearAxis("share of the variance", [0, 1, ...listNumbers(listRanges(all))]);
  const panels = shown.map(([{ policy, params }], at) => {
    const x = method === "sobol" ? shares : zeroAxis("effect on regret", listRanges(rows[at]));
    return dotPanel([policy, nameOf(params)].filter(Boolean).join(" at "), x, rows[at], all);
  });
  const caption = [
    about,
    `Lines are ${percent(study.confidence)} intervals, and the number at the right is the filled point's.`,
    hasHalfSteps(study) && HALF_STEPS,
    held,
    method === "morris" && shown.length > 1 && "Each panel has its own scale.",
    noteOmitted(shown.length, subjects.length, "policies and settings that have estimates"),
    subjects.length < variances.length &&
      "Where results are too few, or the regret varies no more than its noise, there is no panel.",
  ];
  const data = [
    [...Object.keys(known[0].params), "policy", "parameter", "index", "value", "low", "high"],
    ...shown.flat().flatMap((effect) =>
      indices.map(([name]) => {
        const { mean, low, high } = estimateOf(effect, name);
        return [
          ...Object.values(effect.params),
          effect.policy,
          effect.parameter,
          name,
          mean,
          low,
          high,
        ];
      }),
    ),
  ];
  const legend = indices.map(([, label, shape]) =>
    markerEntry(label, { colour: "muted", ...shape }),
  );
  return [
    buildFigure({ id: "sensitivity", title, caption, data, legend, panels, needsWidth: true }),
  ];
}
