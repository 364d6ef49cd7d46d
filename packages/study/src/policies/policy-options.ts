import type { PolicyDescription } from "@regretlab/simulation";
import * as z from "zod";

export interface OptionInfo {
  readonly name: string;
  readonly description: string;
  /** Undefined for an option that may stay unset. */
  readonly default: number | string | undefined;
  /** The words that it may be. An option without them is a number. */
  readonly choices: readonly string[] | undefined;
}

const cache = new WeakMap<PolicyDescription, readonly OptionInfo[]>();

export function optionsOf(policy: PolicyDescription): readonly OptionInfo[] {
  let options = cache.get(policy);
  if (!options) {
    const { properties = {} } = z.toJSONSchema(policy.options);
    const schemas = Object.entries(properties) as [string, z.core.JSONSchema.JSONSchema][];
    options = schemas.map(([name, schema]) => ({
      name,
      description: schema.description ?? "",
      default: schema.default as OptionInfo["default"],
      choices: schema.enum?.map(String),
    }));
    cache.set(policy, options);
  }
  return options;
}
