import { InputError, LIMITS, overLimit } from "@regretlab/base";
import { type Options, POLICIES, type Values } from "@regretlab/simulation";
import type { KnownPolicy } from "./policies/catalogue.ts";
import { optionsOf } from "./policies/policy-options.ts";
import type { UnkeyedPolicy } from "./resolved/keys.ts";
import type { LabelledPolicy } from "./resolved/study.ts";
import { checkShape } from "./schema/check-shape.ts";
import { StudyFormula, usesName } from "./schema/formula.ts";
import { buildPolicySchema, type WrittenPolicy } from "./schema/policy.ts";
import type { Fail } from "./yaml/document.ts";
import { type KeyPath, parseYaml } from "./yaml/yaml.ts";

/** A policy whose formulas are checked, ready to be resolved in each cell. */
export interface PolicyReader {
  readonly policy: KnownPolicy;
  reads(name: string): boolean;
  resolve(values: Values): UnkeyedPolicy;
}

/** The number of combinations of the values that a policy is tuned over, or 0 if it is not tuned. */
export function countCandidates(written: WrittenPolicy): number {
  const lists = Object.values(written).filter((value) => typeof value === "object");
  return lists.length && lists.reduce((product, { tune }) => product * tune.length, 1);
}

export function readPolicy(
  written: WrittenPolicy,
  known: readonly KnownPolicy[],
  names: ReadonlySet<string>,
  path: KeyPath,
  fail: Fail,
): PolicyReader {
  const count = countCandidates(written);
  if (count === 0) return readUntuned(written, known, names, path, fail);
  if (count > LIMITS.candidates) {
    fail(path, overLimit("the number of combinations to tune over", count, LIMITS.candidates));
  }
  const tuned: string[] = [];
  let combinations = [{ written, fail }];
  for (const [option, value] of Object.entries(written)) {
    if (typeof value !== "object") continue;
    tuned.push(option);
    combinations = combinations.flatMap((before) =>
      value.tune.map((one, at) => ({
        written: { ...before.written, [option]: one },
        fail: (place, cause) =>
          before.fail(place[path.length] === option ? [...place, "tune", at] : place, cause),
      })),
    );
  }
  const readers = combinations.map((one) => readUntuned(one.written, known, names, path, one.fail));
  return {
    policy: readers[0].policy,
    reads: (name) => readers.some((reader) => reader.reads(name)),
    resolve(values) {
      const all = readers.map((reader) => reader.resolve(values));
      const candidates = all.map(({ options }) => ({
        tuned: Object.fromEntries(tuned.map((option) => [option, options[option]])),
        options,
      }));
      return { ...all[0], candidates };
    },
  };
}

function readUntuned(
  { name, label = name, ...written }: WrittenPolicy,
  known: readonly KnownPolicy[],
  names: ReadonlySet<string>,
  path: KeyPath,
  fail: Fail,
): PolicyReader {
  const policy = known.find((candidate) => candidate.name === name) as KnownPolicy;
  const { plugin } = policy;
  const formulas = new Map<PropertyKey, StudyFormula>();
  for (const { name: option, choices } of optionsOf(policy)) {
    const value = written[option];
    if (choices || value === undefined || typeof value === "object") continue;
    formulas.set(option, new StudyFormula(value, [...path, option], { names }, fail));
  }
  // Most cells of a large grid repeat options that have been checked.
  const checked = new Map<string, Options>();
  const resolve = (values: Values): LabelledPolicy => {
    const numbers = [...formulas].map(([option, formula]) => [option, formula.count(values)]);
    const failOption: Fail = ([option], cause) =>
      formulas.get(option)?.fail(values, cause) ?? fail([...path, option], cause);
    const identity = numbers.join();
    const resolved = (): object => ({ ...written, ...Object.fromEntries(numbers) });
    const options =
      checked.get(identity) ?? (checkShape(policy.options, resolved(), failOption) as Options);
    checked.set(identity, options);
    const paths = plugin ? 1 : Number(options.samples ?? 1);
    const size = Number(values.get("n")) * Number(values.get("m")) * paths;
    if (size > LIMITS.entries) {
      failOption(["samples"], overLimit("n × m × samples", size, LIMITS.entries));
    }
    return { name, label, options, ...(plugin && { plugin }) };
  };
  return { policy, resolve, reads: (word) => usesName([...formulas.values()], word) };
}

/** Parses a policy from the command line: `name`, `name:step=2,ties=split`, or as in a study file. */
export function parsePolicy(
  text: string,
  n: number,
  m: number,
  known: readonly KnownPolicy[] = POLICIES,
): LabelledPolicy {
  const fail: Fail = (path, cause) => {
    throw new InputError([`--policy ${text}`, ...path.map(String), cause].join(": "));
  };
  const [, name, options] = /^([\p{L}\w-]+):(.*)$/u.exec(text) ?? [];
  const yaml = name
    ? `{ name: ${name}, ${options.replace(/(^|,)(\s*\w+\s*)=(?!=)/g, "$1$2: ")} }`
    : text;
  const { data } = parseYaml(yaml, () => `--policy ${text}`);
  const written = checkShape(buildPolicySchema(known), data, fail);
  if (countCandidates(written) > 0)
    fail([], "tuning needs pilot replications, so only a study can tune");
  const values = new Map(Object.entries({ n, m }));
  const labelled = name ? { label: text, ...written } : written;
  return readPolicy(labelled, known, new Set(values.keys()), [], fail).resolve(values);
}
