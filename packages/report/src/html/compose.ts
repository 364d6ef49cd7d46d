import type { RunAnalysis, StudyAnalysis } from "@regretlab/analysis";
import { listCautions } from "../findings/cautions.ts";
import { describeTuning, regretFindings } from "../findings/regret-findings.ts";
import { sensitivityFindings } from "../findings/sensitivity-findings.ts";
import { theoryFindings } from "../findings/theory-findings.ts";
import { failureSection } from "./failures.ts";
import { regretSections, type Section, sensitivitySection, theorySection } from "./sections.ts";

/** All that a page shows of a study. */
export interface Report {
  readonly analysis: StudyAnalysis;
  /** To be read first: the study is unfinished, results failed, intervals may cover too seldom. */
  readonly cautions: readonly string[];
  readonly findings: readonly string[];
  /** Only those with something to show. */
  readonly sections: readonly Section[];
}

/** `file` is the study's file, if the user named the study by it. */
export function composeReport(analysis: StudyAnalysis, file?: string): Report {
  const { db, parts, isLatest } = analysis;
  const { regrets, theory, sensitivity } = analysis;
  const subject = isLatest || !file ? parts[0].study.name : file;
  const mark = (section: Section, part: RunAnalysis): Section =>
    markRegret(section, part, analysis.metric);
  const sections = [
    ...(regrets ? regretSections(withPalette(regrets, analysis), subject, db) : []),
    ...(sensitivity
      ? [mark(sensitivitySection(withPalette(sensitivity, analysis), db), sensitivity)]
      : []),
    ...(theory ? [mark(theorySection(withPalette(theory, analysis), db), theory)] : []),
    failureSection(analysis, subject),
  ];
  return {
    analysis,
    cautions: listCautions(analysis),
    findings: [
      ...(regrets ? regretFindings(regrets) : []),
      ...(sensitivity ? sensitivityFindings(sensitivity) : []),
      ...(theory ? theoryFindings(theory) : []),
      ...(regrets ? [] : parts.slice(0, 1).flatMap(({ study }) => describeTuning(study) ?? [])),
    ],
    sections: sections
      .map((one) => ({ ...one, tables: one.tables.filter(({ rows }) => rows.length > 1) }))
      .filter(({ figures, tables, notes }) => figures.length + tables.length + notes.length > 0),
  };
}

/** Says so if a part is about the regret, though another metric was asked for. */
function markRegret(section: Section, part: RunAnalysis, metric: string): Section {
  if (part.metric === metric) return section;
  const why = part.study.theory
    ? "the paper's analysis is of regret alone"
    : "the design was run with other formulas for its metrics than the study has";
  const note = `This part is about regret and not about ${metric}, as ${why}.`;
  return { ...section, title: `${section.title} (regret)`, notes: [note, ...section.notes] };
}

/** The theory or the design may have been run with other policies, or in another order. */
export function withPalette<T extends RunAnalysis>(part: T, { parts }: StudyAnalysis): T {
  const labels = parts.flatMap(({ study }) => study.cells[0].policies.map(({ label }) => label));
  return { ...part, study: { ...part.study, palette: [...new Set(labels)] } };
}
