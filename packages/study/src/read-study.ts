import { LIMITS, type Warn } from "@regretlab/base";
import { readText } from "@regretlab/datasets";
import { readModelFile } from "./model/read-model-file.ts";
import { parseStudy } from "./parse-study.ts";
import type { Attachments } from "./resolved/attachments.ts";
import type { Study } from "./resolved/study.ts";
import { checkShape } from "./schema/check-shape.ts";
import { fileModel } from "./schema/schema.ts";
import { isMapping, parseDocument } from "./yaml/document.ts";

export interface ReadStudyOptions {
  /** `key=value` overrides. */
  readonly settings?: readonly string[];
  readonly warn?: Warn;
  /** Receives the notes on how a model's file was read. */
  readonly say?: (note: string) => void;
  /** Asks for the cells of the sensitivity design, instead of those of the grid. */
  readonly design?: boolean;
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
  const { settings = [], warn, design, text = readStudyText(file) } = options;
  const { data, fail } = parseDocument(text, file, settings);
  const { model } = data;
  let modelFile: Attachments["modelFile"];
  if (isMapping(model) && "file" in model && !("plugin" in model)) {
    const written = checkShape(fileModel, model, fail, ["model"]);
    const read = await readModelFile(written, file, fail);
    for (const note of read.notes) options.say?.(note);
    modelFile = read.modelFile;
  }
  const study = parseStudy(text, file, settings, warn, { design, modelFile });
  return { study, text, attached: { plugins: study.plugins, modelFile, design } };
}
