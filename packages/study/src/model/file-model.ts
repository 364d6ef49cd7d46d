import { grouped, quote, suggest } from "@regretlab/base";
import type { DataPath } from "@regretlab/simulation";
import type { ModelFile } from "../resolved/attachments.ts";
import type { FileModel } from "../schema/model.ts";
import { type Fail, isMapping } from "../yaml/document.ts";
import type { KeyPath } from "../yaml/yaml.ts";

export function readFileRule(model: FileModel, file: ModelFile, fail: Fail): DataPath {
  const draw = file.isNetwork ? "network" : (model.draw ?? "shuffle");
  if (draw === "shuffle" && model.arrivals !== undefined) {
    fail(
      ["model", "arrivals"],
      'more orders might arrive than the file has; add "draw: bootstrap"',
    );
  }
  return { data: file.data, draw, content: file.content };
}

/** A shuffle draws each row once at most. */
export function checkLength({ draw }: DataPath, file: ModelFile, n: number, fail: Fail): void {
  if (draw !== "shuffle" || n <= file.n) return;
  const cause = `${grouped(n)} orders cannot be shuffled out of the file's ${grouped(file.n)}`;
  fail(["grid", "n"], `${cause}; lower n, or write "draw: bootstrap" under model`);
}

/** If capacities are given by name, gives each one's formula and key, in the order of the file. */
export function readNamedCapacity(
  { capacity }: FileModel,
  { resources }: ModelFile,
  fail: Fail,
): [written: number | string, path: KeyPath][] | undefined {
  if (!isMapping(capacity)) return undefined;
  const lower = (name: string): string => name.trim().toLowerCase();
  const names = Object.keys(capacity);
  for (const [at, name] of names.entries()) {
    const path = ["model", "capacity", name];
    if (!resources.map(lower).includes(lower(name))) {
      fail(path, `the file has no resource ${quote(name)}.${suggest(name, resources)}`);
    }
    if (names.map(lower).indexOf(lower(name)) < at) fail(path, "it is given twice");
  }
  return resources.map((resource) => {
    const name =
      names.find((one) => lower(one) === lower(resource)) ??
      fail(["model", "capacity"], `it lacks the resource ${quote(resource)}`);
    return [capacity[name], ["model", "capacity", name]];
  });
}
