import { pluginWith } from "../plugins/registry.ts";
import { POLICIES } from "./list.ts";
import type { Policy, PolicyChoice } from "./policy.ts";

/** For a choice that has been checked. */
export function policyOf({ name, plugin }: Omit<PolicyChoice, "options">): Policy {
  const policies = plugin === undefined ? POLICIES : pluginWith(plugin).policies;
  const policy = policies.find((candidate) => candidate.name === name);
  if (!policy) throw new Error(`This version of regretlab has no policy "${name}".`);
  return policy;
}

export function policyNamed(name: string): Policy {
  return policyOf({ name });
}
