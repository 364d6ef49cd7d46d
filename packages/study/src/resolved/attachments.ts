import * as z from "zod";
import { pluginManifest } from "../plugins/load.ts";

export const theoryRequest = z.object({
  radius: z.number().positive().optional(),
  /** False if only the fluid LP is wanted. */
  paths: z.boolean(),
});
export type TheoryRequest = z.output<typeof theoryRequest>;

/** What a study needs to know of its model's file. */
const modelFile = z.object({
  /** The hash of its numbers. */
  data: z.string(),
  /** The packed numbers. They are left out where only the study's keys matter. */
  content: z.string().optional(),
  isNetwork: z.boolean(),
  /** The number of its orders, or of a network's periods. */
  n: z.int().min(1),
  resources: z.array(z.string()).min(1).readonly(),
  capacity: z.array(z.number()).readonly().optional(),
});
export type ModelFile = z.output<typeof modelFile>;

/** These are sent with a study's text, because a coordinator cannot read the files that it names. */
export const attachmentsSchema = z.object({
  /** In the order of the study's `plugins`. */
  plugins: z.array(pluginManifest).readonly().optional(),
  modelFile: modelFile.optional(),
  /** For each scenario in turn. Where several have the same numbers, only the first carries them. */
  scenarioFiles: z.array(modelFile.nullable()).readonly().optional(),
  theory: theoryRequest.optional(),
  /** Asks for the cells of the sensitivity design, instead of those of the grid. */
  design: z.boolean().optional(),
});
export type Attachments = z.output<typeof attachmentsSchema>;

export function listModelFiles({ modelFile, scenarioFiles = [] }: Attachments): ModelFile[] {
  return [modelFile, ...scenarioFiles].flatMap((file) => file ?? []);
}

export function withModelFiles<T extends { attached?: Attachments | null }>(
  source: T,
  change: (file: ModelFile) => ModelFile,
): T {
  const { attached } = source;
  if (!attached) return source;
  const { modelFile, scenarioFiles } = attached;
  const changed = {
    ...(modelFile && { modelFile: change(modelFile) }),
    ...(scenarioFiles && { scenarioFiles: scenarioFiles.map((file) => file && change(file)) }),
  };
  return { ...source, attached: { ...attached, ...changed } };
}
