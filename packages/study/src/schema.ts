import { SOLVERS } from "@regretlab/lp";
import { POLICIES, type Policy, suggest } from "@regretlab/simulation";
import * as z from "zod";
import { quote } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { optionsOf } from "./policy-options.ts";

/** Keys of the study format that this version cannot serve. They must not be taken for typos. */
const NOT_YET = new Set(["arrivals", "file", "plugins", "sensitivity"]);

function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      const [key] = issue.keys;
      if (NOT_YET.has(key)) return "this version of regretlab does not support it";
      return `unknown key ${quote(key)}.${suggest(key, Object.keys(shape))}`;
    },
  });
}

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
  from: z.number(),
  to: z.number(),
  steps: z.int().min(1).max(LIMITS.cells).describe("The number of values, both ends included"),
  scale: z.enum(["linear", "log"]).default("linear"),
});

const axis = z.union(
  [z.number(), z.array(z.number()).min(1, "is empty, so the grid has no cells"), range],
  "must be a number, a list of numbers, or { from, to, steps }",
);

const model = keys({
  resources: formula.optional().describe("m; by default the length of the lists, else 1"),
  capacity: perResource.describe("The stock at the start"),
  let: lets.optional().describe("Values drawn once for each order, for later formulas to share"),
  consumption: perResource.describe("What an order uses of each resource"),
  reward: formula.describe("What an order pays"),
  sample: keys({ let: lets, consumption: perResource, reward: formula })
    .partial()
    .optional()
    .describe("Overrides for the sample alone: a wrong forecast"),
});

const POLICY_NAMES = POLICIES.map(({ name }) => name);

function unknownPolicy(name: unknown): string {
  if (typeof name !== "string")
    return "a policy needs a name, as in { name: dual-descent, step: 2 }";
  return `unknown policy ${quote(name)}.${suggest(name, POLICY_NAMES)}`;
}

function withOptions(policy: Policy): z.ZodObject {
  const options = optionsOf(policy).map(({ name, choices, description }) => [
    name,
    (choices ? z.enum(choices) : formula).optional().describe(description),
  ]);
  return keys({
    name: z.literal(policy.name).describe(policy.summary),
    label: text.optional().describe("Its name in the results"),
    ...Object.fromEntries(options),
  });
}

/** A policy as written: its numeric options may still be formulas. */
export interface PolicyEntry {
  readonly name: string;
  readonly label?: string;
  readonly [option: string]: number | string | undefined;
}

const [firstPolicy, ...otherPolicies] = POLICIES.map(withOptions);

export const policySchema = z
  .union(
    [
      z
        .string()
        .refine((name) => POLICY_NAMES.includes(name), {
          error: ({ input }) => unknownPolicy(input),
          abort: true,
        })
        .meta({ enum: POLICY_NAMES }),
      z.discriminatedUnion("name", [firstPolicy, ...otherPolicies], {
        error: ({ input }) => unknownPolicy((input as PolicyEntry | null)?.name),
      }),
    ],
    "must be a policy's name, or { name, …options }",
  )
  .transform((entry) => (typeof entry === "string" ? { name: entry } : (entry as PolicyEntry)));

export const studySchema = keys({
  $schema: z.string().optional(),
  name: text.optional().describe("Its name in the store; by default the file's"),
  seed: z.int().default(1),
  grid: z
    .object({ n: axis.describe("The number of orders") })
    .catchall(axis)
    .describe("Every combination of the axes is a cell"),
  zip: z
    .array(z.array(z.string()).min(2))
    .default([])
    .describe("Groups of axes that move together"),
  exclude: formula.optional().describe("Drops the cells where this formula is true"),
  model,
  policies: z.array(policySchema).min(1).max(LIMITS.policies),
  replications: z
    .int({
      error: ({ input, code }) =>
        code === "invalid_type" && input instanceof Object
          ? "must be a count; this version of regretlab cannot stop at a precision"
          : undefined,
    })
    .min(1)
    .max(LIMITS.replications)
    .default(100),
  confidence: z.number().gt(0).lt(1).default(0.95).describe("The level of the intervals"),
  solver: z.enum(SOLVERS).default("auto"),
  offline: z.literal("lp", 'must be "lp" in this version of regretlab').default("lp"),
}).meta({ title: "regretlab study" });

export type StudyFile = z.output<typeof studySchema>;

export function studyJsonSchema(): object {
  return z.toJSONSchema(studySchema, { io: "input", target: "draft-7" });
}
