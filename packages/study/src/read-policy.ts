import { InputError, LIMITS, overLimit } from "@regretlab/base";
import { type Options, POLICIES, type PolicyChoice, type Values } from "@regretlab/simulation";
import type { KnownPolicy } from "./policies/catalogue.ts";
import { optionsOf } from "./policies/policy-options.ts";
import { checkShape } from "./schema/check-shape.ts";
import { Entry } from "./schema/formula.ts";
import { type PolicyEntry, policySchemaFor } from "./schema/schema.ts";
import type { Fail } from "./yaml/document.ts";
import { type Path, parseYaml } from "./yaml/yaml.ts";

export interface LabelledPolicy extends PolicyChoice {
  /** What results call it. */
  readonly label: string;
}

/** A policy with its formulas checked. */
export interface PolicyReader {
  readonly policy: KnownPolicy;
  reads(name: string): boolean;
  resolve(values: Values): LabelledPolicy;
}

export function readPolicy(
  { name, label = name, ...written }: PolicyEntry,
  known: readonly KnownPolicy[],
  names: ReadonlySet<string>,
  path: Path,
  fail: Fail,
): PolicyReader {
  const policy = known.find((candidate) => candidate.name === name) as KnownPolicy;
  const { plugin } = policy;
  const entries = new Map<PropertyKey, Entry>();
  for (const { name: option, choices } of optionsOf(policy)) {
    const value = written[option];
    if (choices || value === undefined) continue;
    entries.set(option, new Entry(value, [...path, option], { names }, fail));
  }
  /** Most cells of a large grid repeat options that have been checked. */
  const checked = new Map<string, Options>();
  const resolve = (values: Values): LabelledPolicy => {
    const numbers = [...entries].map(([option, entry]) => [option, entry.count(values)]);
    const blame: Fail = ([option], cause) =>
      entries.get(option)?.fail(values, cause) ?? fail([...path, option], cause);
    const identity = numbers.join();
    const options =
      checked.get(identity) ??
      (checkShape(
        policy.options,
        { ...written, ...Object.fromEntries(numbers) },
        blame,
      ) as Options);
    checked.set(identity, options);
    const paths = plugin ? 1 : Number(options.samples ?? 1);
    const size = Number(values.get("n")) * Number(values.get("m")) * paths;
    if (size > LIMITS.entries) {
      blame(["samples"], overLimit("n × m × samples", size, LIMITS.entries));
    }
    return { name, label, options, ...(plugin && { plugin }) };
  };
  return {
    policy,
    resolve,
    reads: (word) => [...entries.values()].some(({ names }) => names.has(word)),
  };
}

/** A policy from a command line: `name`, `name:step=2,ties=split`, or as in a study file. */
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
  const entry = checkShape(
    policySchemaFor(known),
    parseYaml(yaml, () => `--policy ${text}`).data,
    fail,
  );
  const values = new Map(Object.entries({ n, m }));
  const labelled = name ? { label: text, ...entry } : entry;
  return readPolicy(labelled, known, new Set(values.keys()), [], fail).resolve(values);
}
