import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { withHighs } from "@regretlab/lp";
import { createInstanceSampler, replicate } from "@regretlab/simulation";
import { onTestFinished } from "vitest";
import { modelOf, parseStudy } from "../src/index.ts";

export const IMPORT = 'import { defineModel, definePolicy } from "regretlab";';
export const MODEL = {
  resources: 2,
  capacity: "0.2 * n",
  consumption: "uniform(0, 1)",
  reward: "uniform(0, 2 + t)",
};

/** A study of one cell, whose plug-in is the first of `files`, in a folder of its own. */
export function studyWith(files, keys = {}) {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const plugins = Object.keys(files).slice(0, 1);
  const study = { plugins, grid: { n: 10 }, model: MODEL, policies: ["own"], replications: 1 };
  return parseStudy(JSON.stringify({ ...study, ...keys }), join(folder, "s.json"));
}

export const drawOf = (study, replication = 1) =>
  createInstanceSampler(modelOf(study, study.cells[0]), study.seed)(replication);

/** Each policy's result, without its time. */
export const resultsOf = (study, replication = 1) =>
  withHighs(() =>
    replicate(() => drawOf(study, replication), study.cells[0].policies, study.solver).map(
      ({ metrics: { seconds: _, ...metrics }, ...result }) => ({ ...result, metrics }),
    ),
  );
