import { LIMITS } from "@regretlab/base";
import { SOLVERS } from "@regretlab/lp";
import * as z from "zod";
import { METHODS } from "../resolved/study.ts";
import { formula, keys, lets, number, numeric, oneOf, text } from "./fields.ts";
import {
  type FileModel,
  type FormulaModel,
  fileModel,
  formulaModel,
  kindOfModel,
  type PluginModel,
  pluginModel,
} from "./model.ts";
import type { WrittenPolicy } from "./policy.ts";

export const NODE_LIMIT = 5000;
export const PILOTS = 100;

const range = keys({
  from: number,
  to: number,
  steps: numeric(z.int().min(1).max(LIMITS.cells)).describe(
    "The number of values, both ends included",
  ),
  scale: oneOf(["linear", "log"]).default("linear"),
});

const axis = z.union(
  [number, z.array(number).min(1, "is empty, so the grid has no cells"), range],
  "must be a number, a list of numbers, or { from, to, steps }",
);

export const pluginFiles = z
  .array(z.string().min(1))
  .max(LIMITS.policies)
  .default([])
  .describe("TypeScript or JavaScript files with policies or models, relative to the study");

export const scenariosSchema = z
  .record(
    z.string(),
    z
      .object({ model: z.looseObject({}).optional().describe("Keys that replace the model's") })
      .catchall(formula)
      .nullable(),
    "must be names, each with its numbers, as in { calm: { swing: 0 }, wild: { swing: 1 } }",
  )
  .optional()
  .describe("Named variants of the model, which form the axis scenario");

const countFrom = (least: number): z.ZodType<number> =>
  numeric(z.int().min(least).max(LIMITS.replications));
const count = countFrom(1);
const positive = numeric(z.number().positive());

const precision = keys({
  min: countFrom(2)
    .optional()
    .describe("The replications before the precision is first checked (default: 100)"),
  max: count.default(1_000_000).describe("The most replications in a cell"),
  metric: z.string().optional().describe("The metric whose interval counts (default: regret)"),
  halfWidth: positive.optional().describe("Of the interval of each policy's mean"),
  relativeHalfWidth: positive.optional().describe("The same, as a share of the mean"),
});

const anyStudy = {
  $schema: z.string().optional(),
  name: text.optional().describe("Its name in the store; by default the file's"),
  seed: numeric(z.int()).default(1),
  grid: z
    .object({ n: axis.describe("The number of orders") })
    .catchall(axis)
    .describe("Every combination of the axes is a cell"),
  zip: z
    .array(z.array(z.string()).min(2))
    .default([])
    .describe("Groups of axes that move together"),
  exclude: formula.optional().describe("Drops the cells where this formula is true"),
  plugins: pluginFiles,
  scenarios: scenariosSchema,
  metrics: z
    .array(z.union([z.string(), lets], "must be a metric's name, or NAME: FORMULA"))
    .optional()
    .describe("What to report besides the regret: names of metrics, or formulas over them"),
  maximize: z.array(z.string()).optional().describe("The metrics of which more is better"),
  tuning: keys({
    replications: countFrom(2).default(PILOTS).describe("The pilot replications of each candidate"),
    metric: z.string().optional().describe("What the best candidate is best at (default: regret)"),
  })
    .optional()
    .describe("How options with tune are chosen"),
  replications: z
    .union([count, precision], "must be a count, or { min, max, halfWidth }")
    .default(100),
  sensitivity: keys({
    method: oneOf(METHODS).default("sobol"),
    points: numeric(z.int().min(2)).default(512).describe("Best a power of 2"),
    ranges: z
      .record(z.string(), z.tuple([number, number], "must be [low, high]"))
      .describe("The names that vary, each uniformly over [low, high]"),
  })
    .optional()
    .describe('The design that "regretlab sensitivity" runs'),
  confidence: numeric(z.number().gt(0).lt(1)).default(0.95).describe("The level of the intervals"),
  solver: oneOf(SOLVERS).default("auto"),
  offline: oneOf(["lp", "integer"])
    .default("lp")
    .describe("The problem that regret is measured against"),
  nodeLimit: numeric(z.int().min(1).max(LIMITS.nodes))
    .optional()
    .describe(`For the integer optimum: the nodes that HiGHS may search (default: ${NODE_LIMIT})`),
};

export interface StudyFile extends z.output<z.ZodObject<typeof anyStudy>> {
  readonly model: FormulaModel | PluginModel | FileModel;
  readonly policies: readonly WrittenPolicy[];
}

export function assembleStudySchema(
  model: z.ZodType<StudyFile["model"]>,
  policy: z.ZodType<WrittenPolicy>,
): z.ZodType<StudyFile> {
  const { $schema, name, seed, grid, zip, exclude, plugins, ...rest } = anyStudy;
  const policies = z.array(policy).min(1).max(LIMITS.policies);
  // Faults are reported in this order, which is that of a usual file.
  return keys({ $schema, name, seed, grid, zip, exclude, plugins, model, policies, ...rest });
}

/** The kind of model is settled first, so that an error speaks of that kind alone. */
export function buildStudySchema(
  policy: z.ZodType<WrittenPolicy>,
  model: unknown,
): z.ZodType<StudyFile> {
  const kinds = { plugin: pluginModel, file: fileModel, formulas: formulaModel };
  return assembleStudySchema(kinds[kindOfModel(model)], policy);
}
