import { LIMITS, type Warn } from "@regretlab/base";
import { readText } from "@regretlab/datasets";
import { readModelFiles } from "./model/read-model-file.ts";
import { listScenarios } from "./model/scenarios.ts";
import { parseStudy } from "./parse-study.ts";
import type { Attachments } from "./resolved/attachments.ts";
import type { Study } from "./resolved/study.ts";
import { parseDocument } from "./yaml/document.ts";

export interface ReadStudyOptions {
  /** `key=value` overrides. */
  readonly settings?: readonly string[];
  readonly warn?: Warn;
  /** Receives the notes on how a model's file was read. */
  readonly say?: (note: string) => void;
  /** Asks for the cells of the sensitivity design, instead of those of the grid. */
  readonly design?: boolean;
  /** Refuses a study that the theory does not cover. */
  readonly theory?: Attachments["theory"];
  /** A metric that the study is to have, whether or not it lists it. */
  readonly metric?: string;
  /** If this is given, the file is not read. */
  readonly text?: string;
}

export interface LoadedStudy {
  readonly study: Study;
  readonly text: string;
  /** Everything that another machine needs besides the text. */
  readonly attached: Attachments;
}

export function readStudyText(file: string): string {
  return readText(file, LIMITS.studyBytes);
}

/** Reads and checks a study file, with its plug-ins and its model's file. */
export async function readStudy(
  file: string,
  options: ReadStudyOptions = {},
): Promise<LoadedStudy> {
  const { settings = [], warn, say, design, theory, metric, text = readStudyText(file) } = options;
  const files = await readModelFiles(listScenarios(parseDocument(text, file, settings)), file, say);
  const study = parseStudy(text, file, settings, warn, { ...files, design, theory, metric });
  return { study, text, attached: { plugins: study.plugins, ...files, design } };
}
