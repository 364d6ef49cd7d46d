import type { Store } from "@regretlab/store";
import { readStatus } from "@regretlab/store";
import type { Design } from "@regretlab/study";
import { type EstimateRow, estimateStudy } from "../estimates/estimates.ts";
import { analyseSensitivity, type Sensitivity } from "../sensitivity/sensitivity.ts";
import { analyseTheory, type Theory } from "../theory/theory.ts";
import { type Family, type Member, spread } from "./related-runs.ts";
import { type Survey, surveyOf } from "./survey.ts";

/** Each cell of the theory is checked against the assumptions anew, which takes a while. */
const THEORY_CELLS = 12;

/** How far a member is. Its counts are of the results that its analysis reads. */
export interface Part extends Member {
  readonly isRunning: boolean;
  readonly total: number;
  readonly missing: number;
  readonly failed: number;
}

export interface RegretPart extends Part, Survey {}

export interface TheoryPart extends Part {
  readonly theory: Theory;
  readonly rows: readonly EstimateRow[];
}

export interface SensitivityPart extends Part {
  readonly design: Design;
  readonly sensitivity: Sensitivity;
}

export interface Analyses {
  readonly regrets?: RegretPart;
  readonly theory?: TheoryPart;
  readonly sensitivity?: SensitivityPart;
}

/** A quick analysis reads the results once, and makes no test. */
export async function analysesOf(
  { members }: Family,
  store: Store,
  isQuick: boolean,
): Promise<Analyses> {
  const [regrets, theory, sensitivity] = ["regrets", "theory", "sensitivity"].map((kind) =>
    members.find((one) => one.kind === kind),
  );
  return {
    regrets: regrets && (await regretPart(regrets, store, isQuick)),
    theory: theory && (await theoryPart(theory, store)),
    sensitivity: sensitivity && sensitivityPart(sensitivity, store),
  };
}

function partOf(
  member: Member,
  store: Store,
  rows: readonly Pick<EstimateRow, "replications" | "failed" | "missing">[],
): Part {
  const sum = (count: keyof (typeof rows)[number]): number =>
    rows.reduce((all, row) => all + row[count], 0);
  const [missing, failed] = [sum("missing"), sum("failed")];
  const isRunning = store.isRunning(member.study.name);
  return { ...member, isRunning, total: sum("replications") + missing + failed, missing, failed };
}

async function regretPart(member: Member, store: Store, isQuick: boolean): Promise<RegretPart> {
  const { study } = member;
  const survey = isQuick
    ? { rows: await estimateStudy(study, store) }
    : await surveyOf(study, store);
  return { ...partOf(member, store, survey.rows), ...survey };
}

async function theoryPart(member: Member, store: Store): Promise<TheoryPart> {
  const { study } = member;
  const theory = await analyseTheory({ ...study, cells: spread(study.cells, THEORY_CELLS) }, store);
  const rows = theory.results.flatMap(({ params, policies }) =>
    policies.map((row) => ({ params, ...row })),
  );
  const { total, stored, failed } = readStatus(study, store);
  const counts = { replications: stored - failed, failed, missing: total - stored };
  return { ...partOf(member, store, [counts]), theory, rows };
}

function sensitivityPart(member: Member, store: Store): SensitivityPart {
  const { study } = member;
  const design = study.design as Design;
  const sensitivity = analyseSensitivity({ ...study, design }, store);
  const each = (study.cells.length * study.cells[0].policies.length) / sensitivity.variances.length;
  const counts = sensitivity.variances.map(({ failed, missing }) => ({
    replications: each * study.replications - failed - missing,
    failed,
    missing,
  }));
  return { ...partOf(member, store, counts), design, sensitivity };
}
