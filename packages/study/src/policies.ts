import { type Options, type PolicyChoice, policyNamed, type Values } from "@regretlab/simulation";
import { checkShape } from "./check-shape.ts";
import { Entry } from "./entry.ts";
import { InputError } from "./input-error.ts";
import { LIMITS, overLimit } from "./limits.ts";
import { optionsOf } from "./policy-options.ts";
import { type PolicyEntry, policySchema } from "./schema.ts";
import type { Fail } from "./source.ts";
import { type Path, parseYaml } from "./yaml.ts";

export interface LabelledPolicy extends PolicyChoice {
  /** What results call it. */
  readonly label: string;
}

/** A policy with its formulas checked. */
export interface PolicyReader {
  reads(name: string): boolean;
  resolve(values: Values): LabelledPolicy;
}

export function readPolicy(
  { name, label = name, ...written }: PolicyEntry,
  names: ReadonlySet<string>,
  path: Path,
  fail: Fail,
): PolicyReader {
  const policy = policyNamed(name);
  const entries = new Map<PropertyKey, Entry>();
  for (const { name: option, choices } of optionsOf(policy)) {
    const value = written[option];
    if (choices || value === undefined) continue;
    entries.set(option, new Entry(value, [...path, option], { names }, fail));
  }
  const resolve = (values: Values): LabelledPolicy => {
    const numbers = [...entries].map(([option, entry]) => [option, entry.count(values)]);
    const blame: Fail = ([option], cause) =>
      entries.get(option)?.fail(values, cause) ?? fail([...path, option], cause);
    const given = { ...written, ...Object.fromEntries(numbers) };
    const options = checkShape(policy.options, given, blame) as Options;
    const size = Number(values.get("n")) * Number(values.get("m")) * Number(options.samples ?? 1);
    if (size > LIMITS.entries) {
      blame(["samples"], overLimit("n × m × samples", size, LIMITS.entries));
    }
    return { name, label, options };
  };
  return { resolve, reads: (word) => [...entries.values()].some(({ names }) => names.has(word)) };
}

/** A policy from a command line: `name`, `name:step=2,ties=split`, or as in a study file. */
export function parsePolicy(text: string, n: number, m: number): LabelledPolicy {
  const fail: Fail = (path, cause) => {
    throw new InputError([`--policy ${text}`, ...path.map(String), cause].join(": "));
  };
  const [, name, options] = /^([\w-]+):(.*)$/.exec(text) ?? [];
  const yaml = name
    ? `{ name: ${name}, ${options.replace(/(^|,)(\s*\w+\s*)=(?!=)/g, "$1$2: ")} }`
    : text;
  const entry = checkShape(policySchema, parseYaml(yaml, () => `--policy ${text}`).data, fail);
  const values = new Map(Object.entries({ n, m }));
  const labelled = name ? { label: text, ...entry } : entry;
  return readPolicy(labelled, new Set(values.keys()), [], fail).resolve(values);
}
