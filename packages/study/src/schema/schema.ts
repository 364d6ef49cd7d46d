import { LIMITS, quote, suggest } from "@regretlab/base";
import { type TableSetting, tableSettings } from "@regretlab/datasets";
import { SOLVERS } from "@regretlab/lp";
import { POLICIES, type PolicyDescription, TIES } from "@regretlab/simulation";
import * as z from "zod";
import { optionsOf } from "../policies/policy-options.ts";
import { METHODS } from "../resolved/study.ts";
import { isMapping } from "../yaml/document.ts";
import { coerceChoice, coerceNumber } from "../yaml/normalize.ts";

export const NODE_LIMIT = 5000;
export const PILOTS = 100;

function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      const [key] = issue.keys;
      return `unknown key ${quote(key)}.${suggest(key, Object.keys(shape))}`;
    },
  });
}

/** A number may be written in quotes, or as in a paper, such as 2 × 10^4. */
function numeric<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>> {
  return z.preprocess(coerceNumber, schema) as z.ZodType<z.output<Schema>>;
}

function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.preprocess((given) => coerceChoice(given, words), z.enum(words)) as z.ZodType<Word>;
}

const number = numeric(z.number());
const formula = z.union([z.number(), z.string()], "must be a number or a formula");
const perResource = z.union(
  [z.number(), z.string(), z.array(formula).min(1)],
  "must be a number, a formula, or a list with one for each resource",
);
const lets = z.record(z.string(), formula);

const text = z
  .string()
  .min(1)
  .max(200)
  .refine((value) => !/\p{Cc}/u.test(value), "must be one line, without control characters")
  .refine((value) => !value.includes("\uFFFD"), "is not valid UTF-8; save the file as UTF-8");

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

const formulaModel = keys({
  ...anyModel,
  let: lets.optional().describe("Values drawn once for each order, for later formulas to share"),
  consumption: perResource.describe("What an order uses of each resource"),
  reward: formula.describe("What an order pays"),
  sample: keys({ let: lets, consumption: perResource, reward: formula })
    .partial()
    .optional()
    .describe(WRONG_FORECAST),
});

const pluginModel = keys({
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

function tunedOver(value: z.ZodType): z.ZodObject {
  const values = z.array(value, "must be a list, as in { tune: [0.25, 1, 4] }");
  return keys({
    tune: values
      .min(1, "is empty, so there is nothing to choose from")
      .describe("The best of these is chosen on pilot replications"),
  });
}

const numericOption = z
  .union([tunedOver(formula), ...formula.options], "must be a number or a formula")
  .meta({ id: "numericOption" });

function wordOption(choices: readonly string[]): z.ZodType {
  return z.union([tunedOver(oneOf(choices)), oneOf(choices)]);
}

/** The ids let the JSON schema state these two only once. */
const tiesOption = wordOption(TIES).meta({ id: "tiesOption" });

function buildOptionsSchema(policy: PolicyDescription): z.ZodObject {
  const options = optionsOf(policy).map(({ name, choices, description }) => {
    const value = name === "ties" ? tiesOption : choices ? wordOption(choices) : numericOption;
    return [name, value.optional().describe(description)];
  });
  return keys({
    name: z.literal(policy.name).describe(policy.summary),
    label: text.optional().describe("Its name in the results"),
    ...Object.fromEntries(options),
  });
}

/** A policy as written: its numeric options may still be formulas. */
export interface WrittenPolicy {
  readonly name: string;
  readonly label?: string;
  readonly [option: string]: number | string | { readonly tune: (number | string)[] } | undefined;
}

export function buildPolicySchema(
  policies: readonly PolicyDescription[],
): z.ZodType<WrittenPolicy> {
  const names = policies.map(({ name }) => name);
  const [first, ...others] = policies.map(buildOptionsSchema);
  const named = (entry: unknown): unknown =>
    isMapping(entry)
      ? { ...entry, name: coerceChoice(entry.name, names) }
      : coerceChoice(entry, names);
  const error = ({ input }: { input?: unknown }): string => {
    const name = isMapping(input) ? input.name : input;
    if (typeof name === "string") return `unknown policy ${quote(name)}.${suggest(name, names)}`;
    return "a policy needs a name, as in { name: dual-descent, step: 2 }";
  };
  const bare = z.string().refine((name) => names.includes(name), { error, abort: true });
  const full = z.discriminatedUnion("name", [first, ...others], { error });
  const policy = z
    .union([bare.meta({ enum: names }), full], "must be a policy's name, or { name, …options }")
    .transform((entry) => (typeof entry === "string" ? { name: entry } : (entry as WrittenPolicy)));
  return z.preprocess(named, policy);
}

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

function assembleStudySchema(
  model: z.ZodType<StudyFile["model"]>,
  policy: z.ZodType<WrittenPolicy>,
): z.ZodType<StudyFile> {
  const { $schema, name, seed, grid, zip, exclude, plugins, ...rest } = anyStudy;
  const policies = z.array(policy).min(1).max(LIMITS.policies);
  // Faults are reported in this order, which is that of a usual file.
  return keys({ $schema, name, seed, grid, zip, exclude, plugins, model, policies, ...rest });
}

export function kindOfModel(model: unknown): "plugin" | "file" | "formulas" {
  const has = (key: string): boolean => isMapping(model) && key in model;
  return has("plugin") ? "plugin" : has("file") ? "file" : "formulas";
}

/** The kind of model is settled first, so that an error speaks of that kind alone. */
export function buildStudySchema(
  policy: z.ZodType<WrittenPolicy>,
  model: unknown,
): z.ZodType<StudyFile> {
  const kinds = { plugin: pluginModel, file: fileModel, formulas: formulaModel };
  return assembleStudySchema(kinds[kindOfModel(model)], policy);
}

/** An editor cannot know a plug-in's policies, so a study that has one may name any. */
export function studyJsonSchema(): object {
  const anyPolicy = z.union([
    z.string(),
    z.looseObject({ name: z.string() }),
  ]) as z.ZodType<WrittenPolicy>;
  const json = (schema: z.ZodType): z.core.JSONSchema.JSONSchema =>
    z.toJSONSchema(schema, { io: "input", target: "draft-7" });
  const { $schema: _, definitions, ...builtIn } = json(buildPolicySchema(POLICIES));
  const study = json(
    assembleStudySchema(z.union([formulaModel, pluginModel, fileModel]), anyPolicy),
  );
  // A model's file gives n its default.
  const grid = { ...(study.properties?.grid as object), required: undefined };
  const model = { $ref: "#/definitions/model" };
  const hasModel = { required: ["model"], properties: { model } };
  const hasFile = { properties: { model: { type: "object", required: ["file"] } } };
  const hasN = { required: ["grid"], properties: { grid: { type: "object", required: ["n"] } } };
  return {
    title: "regretlab study",
    ...study,
    definitions: { ...(definitions as object), model: study.properties?.model },
    properties: { ...study.properties, grid, model: { anyOf: [model, { type: "object" }] } },
    required: study.required?.filter((key) => key !== "grid" && key !== "model"),
    // Scenarios may supply any part of the model, and n.
    allOf: [{ if: { required: ["scenarios"] }, else: { ...hasModel, if: hasFile, else: hasN } }],
    if: { required: ["plugins"] },
    else: { properties: { policies: { type: "array", items: builtIn } } },
  };
}
