import {
  coverageNotes,
  type RegretAnalysis,
  type SensitivityAnalysis,
  type TheoryAnalysis,
} from "@regretlab/analysis";
import { grouped, listed, roundedTo } from "@regretlab/base";
import { describeCell, isMaximized, type Study } from "@regretlab/study";
import { commandLine, metricFlags, rerunCommand } from "../command-lines.ts";
import { selectAnalysed } from "../figures/charts/estimates.ts";
import type { Figure } from "../figures/drawing/figure.ts";
import { differenceFigures } from "../figures/kinds/differences.ts";
import { distributionFigures } from "../figures/kinds/distribution.ts";
import { formFigures } from "../figures/kinds/growth-forms.ts";
import { heatFigures } from "../figures/kinds/heat-map.ts";
import { listedMetricFigures } from "../figures/kinds/listed-metrics.ts";
import { regretFigures } from "../figures/kinds/regret.ts";
import { sensitivityFigures } from "../figures/kinds/sensitivity.ts";
import { theoryFigures } from "../figures/kinds/theory.ts";
import { defineMetric, titleOf } from "../metric-words.ts";
import { fullComparison, readableComparison } from "../tables/compare.ts";
import { fullEstimates, wideEstimates } from "../tables/estimates.ts";
import { fullGrowth, readableGrowth } from "../tables/growth.ts";
import { fullSensitivity, readableSensitivity, sensitivityNotes } from "../tables/sensitivity.ts";
import type { Table } from "../tables/table.ts";
import { readableTheory } from "../tables/theory.ts";
import { fullTheory } from "../tables/theory-csv.ts";

export interface TitledTable {
  /** Unique among a study's tables, and safe in an address. */
  readonly id: string;
  readonly title: string;
  /** Rounded for reading. */
  readonly rows: Table;
  /** Every number in full, for CSV. */
  full(): Table;
  /** Prints every row. */
  readonly command: string;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly figures: readonly Figure[];
  readonly tables: readonly TitledTable[];
  readonly notes: readonly string[];
}

const CSV = ["--format", "csv"];

/** `subject` is what commands call the study. */
export function regretSections(analysis: RegretAnalysis, subject: string, db: string): Section[] {
  const { study, metric, rows, paired, growth, sample } = analysis;
  const plotted = selectAnalysed(analysis);
  const command = (name: string, ...flags: string[]): string =>
    commandLine(name, subject, [...flags, ...metricFlags(metric), ...CSV], db);
  const fallbacks = rows.reduce((sum, row) => sum + row.fallbacks, 0);
  const sections: Section[] = [
    {
      id: "regret",
      title: titleOf(metric),
      figures: [
        ...regretFigures(plotted, growth),
        ...heatFigures(plotted),
        ...distributionFigures(analysis, sample),
      ],
      tables: [
        {
          id: "estimates",
          title: "Estimates",
          rows: wideEstimates({ ...study, metric }, rows),
          full: () => fullEstimates({ ...study, metric }, rows),
          command: command("results"),
        },
      ],
      notes: [
        ...(metric === "regret" ? [] : [describeMetric(study, metric)]),
        `Regret is the ${study.offline === "lp" ? "offline LP" : "offline integer"} optimum minus a policy's reward. ` +
          `The share is the mean reward over the mean optimum; p5, the median and p95 are of the ${metric}.`,
        ...coverageNotes(rows, metric),
        ...(fallbacks > 0
          ? [`Solves that fell back on HiGHS: ${grouped(fallbacks)}. They are exact too.`]
          : []),
      ],
    },
  ];
  if (metric === "regret") sections.push(listedMetricSection(analysis, subject, db));
  if (paired) {
    const { comparison } = paired;
    const table = {
      id: "comparison",
      title: `Each policy against ${comparison.baseline}`,
      rows: readableComparison(comparison, roundedTo),
      full: () => fullComparison(comparison),
      command: command("compare", `--baseline=${comparison.baseline}`),
    };
    const figures = differenceFigures(study, comparison);
    const notes = [
      ...comparison.notes,
      ...(study.cells.length > 1
        ? [
            'The column "best" judges each cell alone; the findings allow for all the cells together.',
          ]
        : []),
    ];
    sections.push({
      id: "differences",
      title: "Paired differences",
      figures,
      tables: [table],
      notes,
    });
  }
  if (growth) {
    const said = growth.results.map(({ params, policy, verdict, notes }) => [
      ...[...Object.values(params), policy],
      [verdict, ...notes].join(" "),
    ]);
    const verdicts = [[...Object.keys(growth.results[0].params), "policy", "verdict"], ...said];
    const tables = [
      { id: "verdicts", title: "What the fits say", rows: verdicts, full: () => verdicts },
      {
        id: "fits",
        title: "Fits",
        rows: readableGrowth(growth, roundedTo),
        full: () => fullGrowth(growth),
      },
    ].map((table) => ({ ...table, command: command("growth") }));
    sections.push({
      id: "growth",
      title: "Growth with n",
      figures: formFigures(study, growth),
      tables,
      notes: growth.notes,
    });
  }
  return sections;
}

function describeMetric(study: Study, metric: string): string {
  const better = `${isMaximized(study, metric) ? "More" : "Less"} of ${metric} counts as better.`;
  return [defineMetric(study, metric), better].filter(Boolean).join(" ");
}

function listedMetricSection(analysis: RegretAnalysis, subject: string, db: string): Section {
  const { figures, undrawn } = listedMetricFigures(analysis);
  const notes = [
    undrawn.length > 0 &&
      `These are in the table of estimates, but have no figure here: ${listed(undrawn)}.`,
    figures.length + undrawn.length > 0 &&
      "The intervals of these metrics are not checked for skew here. For that check, and for a metric's " +
        `findings and other figures: ${commandLine("report", subject, ["--metric", "NAME"], db)}`,
  ].filter((note) => note !== false);
  return { id: "metrics", title: "Other metrics", figures, tables: [], notes };
}

export function sensitivitySection(part: SensitivityAnalysis, db: string): Section {
  const { study, design, sensitivity } = part;
  const table = {
    id: "effects",
    title: design.method === "sobol" ? "Sobol indices" : "Morris effects",
    rows: readableSensitivity(sensitivity.results, study.confidence, roundedTo, sensitivity.metric),
    full: () => fullSensitivity(sensitivity.results, sensitivity.metric),
    command: rerunCommand(part, CSV, db),
  };
  return {
    id: "sensitivity",
    title: "Sensitivity",
    figures: sensitivityFigures(study, sensitivity),
    tables: [table],
    notes: sensitivityNotes(sensitivity, design, study.replications),
  };
}

export function theorySection(part: TheoryAnalysis, db: string): Section {
  const { study, theory, rows } = part;
  const { axes, cells } = study;
  const { results, failures } = theory;
  const command = rerunCommand(part, CSV, db);
  const [problems, parts] = readableTheory(axes, results, roundedTo);
  const checks = results.flatMap(({ params, assumptions }) =>
    assumptions.findings.map(({ assumption, holds, evidence }) => [
      ...axes.map((name) => params[name]),
      ...[assumption, holds ? "passes" : "fails", evidence],
    ]),
  );
  const assumptions = [[...axes, "assumption", "check", "evidence"], ...checks];
  const full = (): Table => fullTheory(axes, results);
  const tables = [
    { id: "regret-parts", title: "Where regret arises", rows: parts ?? [], full },
    { id: "population", title: "The fluid LP", rows: problems, full },
    {
      id: "assumptions",
      title: "The paper's assumptions",
      rows: assumptions,
      full: () => assumptions,
    },
  ];
  const shown = results.length + failures.length;
  const notes = [
    shown < cells.length &&
      `This shows ${shown} of ${grouped(cells.length)} cells, evenly spaced. For all: ${command}`,
    results.length > 0 &&
      checks.length === 0 &&
      `The assumptions are not checked here, as that runs the model's plug-in: ${rerunCommand(part, [], db)}`,
    ...failures.map(
      ({ params, message }) => `The fluid LP of the cell ${describeCell(params)}: ${message}.`,
    ),
    ...coverageNotes(rows),
  ];
  return {
    id: "theory",
    title: "The paper's quantities",
    figures: theoryFigures(study, theory),
    tables: tables.map((table) => ({ ...table, command })),
    notes: notes.filter((note) => note !== false),
  };
}
