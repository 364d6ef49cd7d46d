import { LIMITS, type Warn } from "@regretlab/base";
import { readText } from "@regretlab/datasets";
import { parseStudy } from "./parse-study.ts";
import type { Attachments } from "./resolved/attachments.ts";
import type { Study } from "./resolved/study.ts";
import { checkShape } from "./schema/check-shape.ts";
import { fileModel } from "./schema/schema.ts";
import { isMapping, parseDocument } from "./yaml/document.ts";

export interface Reading {
  /** `key=value` overrides. */
  readonly settings?: readonly string[];
  readonly warn?: Warn;
  /** Hears what was taken from a model's file. */
  readonly say?: (note: string) => void;
  /** The cells of its sensitivity design are wanted. */
  readonly design?: boolean;
  /** The study's text, where it is not to be read from the file. */
  readonly text?: string;
}

export interface ReadStudy {
  readonly study: Study;
  readonly text: string;
  /** All that another machine needs beside the text. */
  readonly attached: Attachments;
}

export function readStudyText(file: string): string {
  return readText(file, LIMITS.studyBytes);
}

/** Reads and checks a study file, with its plug-ins and its model's file. */
export async function readStudy(file: string, reading: Reading = {}): Promise<ReadStudy> {
  const { settings = [], warn, design, text = readStudyText(file) } = reading;
  const source = parseDocument(text, file, settings);
  const { model } = source.data as { model?: unknown };
  let modelFile: Attachments["modelFile"];
  if (isMapping(model) && "file" in model && !("plugin" in model)) {
    const { fail } = source;
    const written = checkShape(fileModel, model, (path, cause) => fail(["model", ...path], cause));
    // The readers of tables take a while to load.
    const { readModelFile } = await import("./model/read-model-file.ts");
    const read = await readModelFile(written, file, fail);
    for (const note of read.notes) reading.say?.(note);
    modelFile = read.modelFile;
  }
  const study = parseStudy(text, file, settings, warn, { design, modelFile });
  return { study, text, attached: { plugins: study.plugins, modelFile, design } };
}
