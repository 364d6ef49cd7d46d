import type { Policy } from "@regretlab/simulation";
import * as z from "zod";

export interface OptionInfo {
  readonly name: string;
  readonly description: string;
  readonly default: number | string;
  /** The words that it may be. An option without them is a number. */
  readonly choices: readonly string[] | undefined;
}

const known = new Map<Policy, readonly OptionInfo[]>();

export function optionsOf(policy: Policy): readonly OptionInfo[] {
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
        default: value as number | string,
        choices: choices?.map(String),
      };
    });
    known.set(policy, options);
  }
  return options;
}
