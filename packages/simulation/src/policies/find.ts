import { getPlugin, type LoadedPlugin } from "../plugins/registry.ts";
import { POLICIES } from "./list.ts";
import { adaptPolicy } from "./plugin-policy.ts";
import type { Policy, PolicyChoice } from "./policy.ts";

const adapted = new WeakMap<LoadedPlugin, readonly Policy[]>();

function adaptPolicies(plugin: LoadedPlugin): readonly Policy[] {
  const policies =
    adapted.get(plugin) ?? plugin.policies.map((one) => adaptPolicy(one, plugin.locate));
  adapted.set(plugin, policies);
  return policies;
}

/** The policy that a checked choice names, whether it is built in or from a plug-in. */
export function policyOf({ name, plugin }: Omit<PolicyChoice, "options">): Policy {
  const policies = plugin === undefined ? POLICIES : adaptPolicies(getPlugin(plugin));
  const policy = policies.find((candidate) => candidate.name === name);
  if (!policy) throw new Error(`This version of regretlab has no policy "${name}".`);
  return policy;
}
