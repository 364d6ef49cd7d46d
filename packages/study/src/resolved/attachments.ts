import * as z from "zod";
import { pluginManifest } from "../plugins/load.ts";

export const theoryRequest = z.object({
  radius: z.number().positive().optional(),
  /** False where only the population problem is wanted. */
  paths: z.boolean(),
});
export type TheoryRequest = z.output<typeof theoryRequest>;

/** What a study needs to know of its model's file. */
const modelFile = z.object({
  /** The hash of its numbers. */
  data: z.string(),
  /** The numbers, packed. They are left out where only the study's keys matter. */
  content: z.string().optional(),
  isNetwork: z.boolean(),
  /** Its orders, or its periods. */
  n: z.int().min(1),
  resources: z.array(z.string()).min(1).readonly(),
  capacity: z.array(z.number()).readonly().optional(),
});
export type ModelFile = z.output<typeof modelFile>;

/** What goes with a study's text to a coordinator, which cannot read the files that it names. */
export const attachmentsSchema = z.object({
  /** In the order of the study's `plugins`. */
  plugins: z.array(pluginManifest).readonly().optional(),
  modelFile: modelFile.optional(),
  theory: theoryRequest.optional(),
  /** The cells of its sensitivity design are wanted, and not those of its grid. */
  design: z.boolean().optional(),
});
export type Attachments = z.output<typeof attachmentsSchema>;

export function withModelFile<T extends { attached?: Attachments | null }>(
  source: T,
  change: (file: ModelFile) => ModelFile,
): T {
  const { attached } = source;
  if (!attached?.modelFile) return source;
  return { ...source, attached: { ...attached, modelFile: change(attached.modelFile) } };
}
