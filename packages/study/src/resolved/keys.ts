import { hash } from "node:crypto";
import {
  type Model,
  modelIdentity,
  type PolicyChoice,
  policyOf,
  RESULT_VERSION,
  THEORY_VERSION,
} from "@regretlab/simulation";
import { optionsOf } from "../policies/policy-options.ts";
import type { Candidate, CellPolicy, LabelledPolicy, Study } from "./study.ts";

/** What a key depends on besides the model and the policy. */
export type KeySettings = Pick<Study, "seed" | "solver" | "nodeLimit" | "theory">;

/** Gives the first 128 bits of SHA-256. */
function hashParts(...parts: unknown[]): string {
  return hash("sha256", JSON.stringify(parts)).slice(0, 32);
}

/** Gives the key of each policy's results under one model. */
export function createKeyHasher(
  { seed, solver, nodeLimit, theory }: KeySettings,
  model: Model,
): (policy: PolicyChoice) => string {
  const offline = nodeLimit === undefined ? "lp" : ["integer", nodeLimit];
  const parts = [RESULT_VERSION, seed, offline, solver, modelIdentity(model)];
  if (theory) parts.push([THEORY_VERSION, theory.radius ?? "default"]);
  const shared = hash("sha256", JSON.stringify(parts));
  return ({ name, options, plugin }) => {
    const describe = (names: readonly string[]): string[] =>
      names.map((option) => `${option}=${options[option]}`).sort();
    if (plugin !== undefined)
      return hashParts(shared, name, describe(Object.keys(options)), plugin);
    // Defaults are left out, so that a new option changes no existing key.
    const chosen = optionsOf(policyOf({ name })).filter((one) => options[one.name] !== one.default);
    return hashParts(shared, name, describe(chosen.map((option) => option.name)));
  };
}

/** Gives the key of the fluid LP's solutions, of which there is one for each quadrature sample. */
export function hashFluidKey(
  { seed, theory }: Pick<Study, "seed" | "theory">,
  model: Model,
): string {
  const identity = modelIdentity({ ...model, sample: undefined, overspend: undefined });
  return hashParts(RESULT_VERSION, theory ? THEORY_VERSION : "value", seed, identity);
}

/** Pilots have a seed of their own, so they share no draw with the replications that are reported. */
export function pilotSettings({ seed, solver }: Pick<Study, "seed" | "solver">): KeySettings {
  return { seed: Number.parseInt(hashParts("pilot", seed).slice(0, 13), 16), solver };
}

/** A policy as a cell resolves it, before it has keys. */
export interface UnkeyedPolicy extends LabelledPolicy {
  readonly candidates?: readonly Pick<Candidate, "tuned" | "options">[];
}

/** Gives each of a cell's policies its key, and each candidate its two. */
export function addKeys(
  study: KeySettings & Pick<Study, "tuning">,
  model: Model,
  policies: readonly UnkeyedPolicy[],
): CellPolicy[] {
  const hashKey = createKeyHasher(study, model);
  const hashPilot = study.tuning ? createKeyHasher(pilotSettings(study), model) : hashKey;
  return policies.map(({ candidates: listed, ...policy }) => {
    if (!listed) return Object.assign(policy, { key: hashKey(policy) });
    const candidates = listed.map(({ tuned, options }) => {
      const choice = { ...policy, options };
      return { tuned, options, key: hashKey(choice), pilot: hashPilot(choice) };
    });
    return { ...policy, key: hashParts(study.tuning, candidates), candidates };
  });
}
