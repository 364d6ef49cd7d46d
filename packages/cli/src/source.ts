import { resolve } from "node:path";
import type { Source } from "@regretlab/store";
import { type Attached, readStudy, type Study } from "@regretlab/study";
import { say, warn } from "./output.ts";

/** A study file, checked here so that a fault is reported where the file is, and fit to hand over. */
export async function readSource(
  file: string,
  settings: string[] = [],
  { theory, design }: Pick<Attached, "theory" | "design"> = {},
): Promise<{ study: Study; source: Source & { settings: string[] } }> {
  const { study, text, ...read } = await readStudy(file, { settings, warn, say, design });
  const all = { ...read.attached, theory };
  const attached = Object.values(all).some(Boolean) ? all : null;
  return { study, source: { file: resolve(file), text, settings, attached } };
}
