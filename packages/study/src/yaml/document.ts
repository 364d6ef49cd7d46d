import { InputError, type Warn } from "@regretlab/base";
import { type KeyPath, parseYaml, type Yaml } from "./yaml.ts";

/** Stops with a message about the entry at `path`. */
export type Fail = (path: KeyPath, cause: string) => never;

/** A study's unchecked data, with functions that name the line of a key in a message. */
export interface StudyDocument {
  readonly data: Mapping;
  readonly fail: Fail;
  /** The message that `fail` would stop with. */
  readonly describe: (path: KeyPath, cause: string) => string;
  readonly offsetOf: Yaml["offsetOf"];
}

type Mapping = Record<string, unknown>;

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `settings` are `key=value` texts that override the file. */
export function parseDocument(
  text: string,
  file: string,
  settings: readonly string[],
  warn?: Warn,
): StudyDocument {
  const yaml = parseYaml(text, (line) => `${file}:${line}`, warn);
  if (!isMapping(yaml.data)) {
    throw new InputError(
      `${file}:1: a study needs the keys grid, model and policies; "regretlab init" writes one`,
    );
  }
  let data = yaml.data;
  const overrides = settings.map((setting) => {
    const { path, value } = readSetting(setting, data, warn);
    data = withValue(data, path, value, setting);
    return { setting, path };
  });
  const describe = (path: KeyPath, cause: string): string => {
    const isWritten = path.reduce(childOf, yaml.data) !== undefined;
    const override = overrides.findLast(
      (set) => startsWith(path, set.path) || (!isWritten && startsWith(set.path, path)),
    );
    const place = override ? `${file}: --set ${override.setting}` : `${file}:${yaml.lineOf(path)}`;
    return [place, describePath(path), cause].filter(Boolean).join(": ");
  };
  const fail: Fail = (path, cause) => {
    throw new InputError(describe(path, cause));
  };
  return { data, fail, describe, offsetOf: yaml.offsetOf };
}

function childOf(data: unknown, key: PropertyKey): unknown {
  return data instanceof Object ? Reflect.get(data, key) : undefined;
}

function startsWith(path: KeyPath, start: KeyPath): boolean {
  return start.every((key, at) => key === path[at]);
}

/** Entries of lists count from 1, as they do in formulas. */
function describePath(path: KeyPath): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${String(key)}`));
  return steps.join("").slice(1, 200);
}

function readSetting(
  setting: string,
  { grid, model }: Mapping,
  warn: Warn | undefined,
): { path: string[]; value: unknown } {
  const [, key, text] = /^\s*([^=\s]+)\s*=(.+)$/s.exec(setting) ?? [];
  if (!key || key.includes("__proto__")) {
    throw new InputError(`--set ${setting}: write key=value, as in --set replications=100`);
  }
  const isAxis = key === "n" || (isMapping(grid) && Object.hasOwn(grid, key));
  if (!isAxis && isMapping(model) && Object.hasOwn(model, key)) {
    throw new InputError(`--set ${setting}: unknown key. Did you mean "model.${key}"?`);
  }
  const path = isAxis ? ["grid", key] : key.split(".");
  // Where a list belongs, its brackets may be left out: n=100,200.
  const isList =
    ["policies", "plugins", "metrics", "maximize"].includes(key) ||
    (path[0] === "grid" && path.length === 2);
  const bare = isList && !/^\s*[[{]/.test(text);
  return { path, value: parseYaml(bare ? `[${text}]` : text, () => `--set ${setting}`, warn).data };
}

/** Copies along the path, since YAML aliases share their objects. */
function withValue(
  at: unknown,
  [key, ...rest]: string[],
  value: unknown,
  setting: string,
): Mapping {
  if (at !== undefined && !isMapping(at)) {
    throw new InputError(
      `--set ${setting}: what stands before ".${key}" has no keys; set it whole`,
    );
  }
  const inner = at && Object.hasOwn(at, key) ? at[key] : undefined;
  return { ...at, [key]: rest.length > 0 ? withValue(inner, rest, value, setting) : value };
}
