import { resolve } from "node:path";
import type { StoredSource } from "@regretlab/store";
import { type ReadStudyOptions, readStudy, type Study } from "@regretlab/study";
import { say, warn } from "./output/output.ts";

/** A study file, checked here so that a fault is reported where the file is, and fit to hand over. */
export async function readSource(
  file: string,
  settings: string[] = [],
  { theory, design, metric }: Pick<ReadStudyOptions, "theory" | "design" | "metric"> = {},
): Promise<{ study: Study; source: StoredSource & { settings: string[] } }> {
  const { study, text, ...read } = await readStudy(file, {
    settings,
    warn,
    say,
    design,
    theory,
    metric,
  });
  const all = { ...read.attached, theory };
  const attached = Object.values(all).some(Boolean) ? all : null;
  return { study, source: { file: resolve(file), text, settings, attached } };
}
