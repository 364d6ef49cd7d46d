import { quote, suggest } from "@regretlab/base";
import { type PolicyDescription, TIES } from "@regretlab/simulation";
import * as z from "zod";
import { optionsOf } from "../policies/policy-options.ts";
import { isMapping } from "../yaml/document.ts";
import { coerceChoice } from "../yaml/normalize.ts";
import { formula, keys, oneOf, text } from "./fields.ts";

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
