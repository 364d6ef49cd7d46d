import { randomUUID } from "node:crypto";
import type * as Api from "@regretlab/api";
import { InputError, quote, suggest } from "@regretlab/base";
import {
  describePolicy,
  POLICIES,
  type PolicyChoice,
  policyFromManifest,
  registerPlugin,
} from "@regretlab/simulation";
import { checkShape } from "@regretlab/study";

/** The names under which a program's own policies are registered. */
const registered = new WeakMap<Api.PolicyDefinition, string>();

export function choiceOf(policy: Api.Policy, given: Api.PolicyOptions = {}): PolicyChoice {
  const own = typeof policy === "string" ? undefined : policyFromManifest(describePolicy(policy));
  const found = own ?? POLICIES.find(({ name }) => name === policy);
  if (!found) {
    const names = POLICIES.map(({ name }) => name);
    throw new InputError(
      `unknown policy ${quote(String(policy))}.${suggest(String(policy), names)}`,
    );
  }
  const options = checkShape(found.options, given, (path, cause) => {
    throw new InputError(`${found.name}: ${["options", ...path].join(".")}: ${cause}`);
  }) as PolicyChoice["options"];
  if (typeof policy === "string" || !own) return { name: found.name, options };
  const plugin = registered.get(policy) ?? randomUUID();
  registered.set(policy, plugin);
  registerPlugin(plugin, { policies: [policy], models: [], locate: () => undefined });
  return { name: own.name, options, plugin };
}
