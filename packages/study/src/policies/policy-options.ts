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

const known = new WeakMap<PolicyDescription, readonly OptionInfo[]>();

export function optionsOf(policy: PolicyDescription): readonly OptionInfo[] {
  let options = known.get(policy);
  if (!options) {
    const { properties = {} } = z.toJSONSchema(policy.options);
    options = Object.entries(properties).map(([name, schema]) => {
      const {
        description = "",
        default: value,
        enum: choices,
      } = schema as z.core.JSONSchema.JSONSchema;
      return {
        name,
        description,
        default: value as number | string | undefined,
        choices: choices?.map(String),
      };
    });
    known.set(policy, options);
  }
  return options;
}
