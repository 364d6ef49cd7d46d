import {
  type Analyses,
  analysesOf,
  type Family,
  familyOf,
  memberOf,
  ownName,
} from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import type { Run, Store } from "@regretlab/store";
import { samplesOf } from "../figures/distribution.ts";
import { cautionsOf } from "../findings/cautions.ts";
import { sensitivityFindings, theoryFindings } from "../findings/other-findings.ts";
import { regretFindings } from "../findings/regret-findings.ts";
import { failureSection } from "./failures.ts";
import { regretSections, type Section, sensitivitySection, theorySection } from "./sections.ts";

/** All that a page shows of a study. */
export interface Gathered extends Analyses {
  readonly family: Family;
  /** To be read first: the study is unfinished, results failed, intervals are doubtful. */
  readonly cautions: readonly string[];
  readonly findings: readonly string[];
  /** Only those with something to show. */
  readonly sections: readonly Section[];
}

export interface GatherOptions {
  /**
   * For a study that is running: one pass over its own results, with no comparison, no fit, and
   * nothing of its theory or its design.
   */
  readonly isQuick?: boolean;
  /** A file that may hold the study's text. */
  readonly file?: string;
}

/** Reads a run's study, with the theory and the design that are stored under its name. */
export async function gather(
  run: Run,
  store: Store,
  { isQuick = false, file }: GatherOptions = {},
): Promise<Gathered> {
  const study = runSync(store.load(run));
  const [name, files] = [ownName(study), file ? [file] : []];
  const head = memberOf(study, run, store, files);
  const family = isQuick
    ? { name, members: [head], strangers: [] }
    : familyOf(name, head, store, files);
  const analyses = await analysesOf(family, store, isQuick);
  const { regrets, theory, sensitivity } = analyses;
  // Once another file has taken the name, only its own file stands for this run.
  const subject = store.lastRun(study.name)?.id === run.id ? study.name : (file ?? study.name);
  const samples = regrets && !isQuick ? await samplesOf(study, store) : [];
  const sections = [
    ...(regrets ? regretSections(regrets, samples, subject, store.file) : []),
    ...(sensitivity ? [sensitivitySection(sensitivity, store.file)] : []),
    ...(theory ? [theorySection(theory, store.file)] : []),
    failureSection(analyses, subject, store.file),
  ];
  return {
    ...analyses,
    family,
    cautions: cautionsOf(analyses, store.file),
    findings: [
      ...(regrets ? regretFindings(regrets) : []),
      ...(sensitivity ? sensitivityFindings(sensitivity) : []),
      ...(theory ? theoryFindings(theory) : []),
    ],
    sections: sections
      .map((one) => ({ ...one, tables: one.tables.filter(({ rows: grid }) => grid.length > 1) }))
      .filter(({ figures, tables, notes }) => figures.length + tables.length + notes.length > 0),
  };
}
