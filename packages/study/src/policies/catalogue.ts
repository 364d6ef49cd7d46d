import { InputError, quote } from "@regretlab/base";
import { POLICIES, type PolicyDescription, policyFromManifest } from "@regretlab/simulation";
import type { PluginManifest } from "../plugins/load.ts";

export interface KnownPolicy extends PolicyDescription {
  /** The hash of its plug-in. */
  readonly plugin?: string;
}

/** Gives the built-in policies, and then those of the plug-ins. */
export function gatherPolicies(plugins: readonly PluginManifest[]): readonly KnownPolicy[] {
  if (plugins.length === 0) return POLICIES;
  const distinct = [...new Map(plugins.map((plugin) => [plugin.hash, plugin])).values()];
  for (const kind of ["policies", "models"] as const) {
    const owners = new Map<string, string>();
    for (const { file, [kind]: manifests } of distinct) {
      for (const { name } of manifests) {
        const other = owners.get(name);
        const again = other === file ? "defined twice" : `also defined in ${other}`;
        if (other) throw new InputError(`${file}: ${quote(name)} is ${again}`);
        owners.set(name, file);
      }
    }
  }
  const own = distinct.flatMap(({ hash, policies }) =>
    policies.map((manifest) => ({ ...policyFromManifest(manifest), plugin: hash })),
  );
  // A plug-in keeps its names, even one that a later release gives to a policy of its own.
  return [...POLICIES.filter(({ name }) => !own.some((policy) => policy.name === name)), ...own];
}
