import { type TableSetting, tableSettings } from "@regretlab/datasets";
import * as z from "zod";
import { isMapping } from "../yaml/document.ts";
import { formula, keys, lets, numeric, oneOf } from "./fields.ts";

const perResource = z.union(
  [z.number(), z.string(), z.array(formula).min(1)],
  "must be a number, a formula, or a list with one for each resource",
);

/** The keys that every kind of model has, in the same sense. */
export const sharedModelKeys = {
  arrivals: formula.optional().describe("Orders arrive as a Poisson process of n times this rate"),
  instance: lets
    .optional()
    .describe(
      "Values such as d, vectors theta[m] and matrices use[m, 50], drawn once for a replication",
    ),
  instanceSeed: numeric(z.int())
    .optional()
    .describe("Fixes one instance for every replication and n"),
  overspend: z
    .boolean("must be true or false")
    .optional()
    .describe("A wanted order is accepted whether or not it fits"),
};

const anyModel = {
  resources: formula.optional().describe("m; by default the length of the lists, else 1"),
  capacity: perResource.describe("The stock at the start"),
  ...sharedModelKeys,
};
const WRONG_FORECAST = "Overrides for the sample alone: a wrong forecast";

export const formulaModel = keys({
  ...anyModel,
  let: lets.optional().describe("Values drawn once for each order, for later formulas to share"),
  consumption: perResource.describe("What an order uses of each resource"),
  reward: formula.describe("What an order pays"),
  sample: keys({ let: lets, consumption: perResource, reward: formula })
    .partial()
    .optional()
    .describe(WRONG_FORECAST),
});

export const pluginModel = keys({
  ...anyModel,
  plugin: z.string().describe("The name of a plug-in's model, which draws the orders"),
  options: lets.optional().describe("The model's options"),
  sample: keys({ options: lets }).optional().describe(WRONG_FORECAST),
});

/** In a study, a choice may be in any case, and names may be a list or one text with commas. */
function relaxSetting(setting: (typeof tableSettings)[TableSetting]): z.ZodType {
  const kind = setting.unwrap();
  const described = (schema: z.ZodType): z.ZodType =>
    schema.optional().describe(setting.description ?? "");
  if (kind instanceof z.ZodEnum) return described(oneOf(kind.options));
  if (!(kind instanceof z.ZodArray)) return setting;
  const joined = z.string().transform((names) => names.split(","));
  return described(z.union([kind, joined], "must be a list of the names of columns"));
}

const studySettings = Object.fromEntries(
  Object.entries(tableSettings).map(([key, setting]) => [key, relaxSetting(setting)]),
) as typeof tableSettings;

export const fileModel = keys({
  file: z
    .string()
    .min(1)
    .describe("An airline network, a table or an OR-Library file, relative to the study"),
  problem: numeric(z.int().min(1)).optional().describe("Which problem of an OR-Library file"),
  draw: oneOf(["shuffle", "bootstrap"])
    .optional()
    .describe("Rows are drawn without replacement (the default), or with it"),
  capacity: z
    .union(
      [...perResource.options, lets],
      "must be a number, a formula, a list, or one for each name",
    )
    .optional()
    .describe("The stock at the start; by default the file's, which formulas know as stated"),
  ...sharedModelKeys,
  ...studySettings,
});

export type FileModel = z.output<typeof fileModel>;
export type FormulaModel = z.output<typeof formulaModel>;
export type PluginModel = z.output<typeof pluginModel>;

export function kindOfModel(model: unknown): "plugin" | "file" | "formulas" {
  const has = (key: string): boolean => isMapping(model) && key in model;
  return has("plugin") ? "plugin" : has("file") ? "file" : "formulas";
}
