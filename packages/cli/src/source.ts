import { resolve } from "node:path";
import type { Source } from "@regretlab/store";
import { type Attached, parseStudy, readStudyText, type Study } from "@regretlab/study";
import { warn } from "./output.ts";

/** A study file to hand over, checked here first so that a fault is reported where the file is. */
export function readSource(
  file: string,
  settings: string[] = [],
  { theory, design }: Omit<Attached, "plugins"> = {},
): { study: Study; source: Source & { settings: string[] } } {
  const text = readStudyText(file);
  const study = parseStudy(text, file, settings, warn, { design });
  const { plugins } = study;
  const attached = plugins || theory || design ? { plugins, theory, design } : null;
  return { study, source: { file: resolve(file), text, settings, attached } };
}
