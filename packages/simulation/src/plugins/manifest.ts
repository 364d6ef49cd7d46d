import type { ModelDefinition, PolicyDefinition } from "@regretlab/api";
import * as z from "zod";
import { InvalidValue } from "./validate.ts";

// A manifest describes a policy or a model without its code, so it can travel through Redis.

const name = z.string().regex(/^\p{L}[\p{L}\d_-]{0,99}$/u, 'must be letters, digits, "-" and "_"');
const optionName = z
  .string()
  .regex(/^\p{L}[\p{L}\d_]{0,99}$/u)
  .refine((word) => !["name", "label", "ties"].includes(word));
const optionsSchema = <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> =>
  z.record(optionName, value, {
    error: ({ code }) =>
      code === "invalid_key" ? 'must be a word other than "name", "label" and "ties"' : undefined,
  });

export const policyManifest = z.object({
  name,
  summary: z.string().max(1000).default(""),
  source: z.string().max(1000).default("a plug-in"),
  knows: z.enum(["nothing", "sample", "distributions"]).default("nothing"),
  options: optionsSchema(
    z.union([z.number(), z.array(z.string()).min(1)], "must be a number or a list of words"),
  ).default({}),
});
export type PolicyManifest = z.output<typeof policyManifest>;

export const modelManifest = z.object({ name, options: optionsSchema(z.number()).default({}) });
type ModelManifest = z.output<typeof modelManifest>;

const code = {
  hangAfter: z.number().positive().max(1e6).optional(),
  start: z.custom((value) => typeof value === "function", "must be a function"),
};

function parseDefinition<T>(schema: z.ZodType<T>, definition: unknown): T {
  const { data, error } = schema.safeParse(definition);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InvalidValue(`${path.join(".") || "the definition"}: ${message}`);
}

export function describePolicy(definition: PolicyDefinition): PolicyManifest {
  return policyManifest.parse(parseDefinition(policyManifest.extend(code).strict(), definition));
}

export function describeModel(definition: ModelDefinition): ModelManifest {
  return modelManifest.parse(parseDefinition(modelManifest.extend(code).strict(), definition));
}
