import * as z from "zod";
import { pluginOutline } from "./plugins/load.ts";

export const theoryRequest = z.object({
  radius: z.number().positive().optional(),
  /** False where only the population problem is wanted. */
  paths: z.boolean(),
});
export type TheoryRequest = z.output<typeof theoryRequest>;

/** What goes with a study's text to a coordinator, which cannot read the files that it names. */
export const attachedSchema = z.object({
  /** In the order of the study's `plugins`. */
  plugins: z.array(pluginOutline).readonly().optional(),
  theory: theoryRequest.optional(),
  /** The cells of its sensitivity design are wanted, and not those of its grid. */
  design: z.boolean().optional(),
});
export type Attached = z.output<typeof attachedSchema>;
