import { grouped } from "@regretlab/base";
import { namesIn, parseFormula } from "@regretlab/simulation";
import { keyPathOf } from "./grid/grid.ts";
import { countCandidates } from "./read-policy.ts";
import type { ScenarioReader } from "./read-scenario.ts";
import type { Study } from "./resolved/study.ts";
import type { KeyPath } from "./yaml/yaml.ts";

/** Warns of what is allowed, but is probably not what the user meant. */
export function warnOfMistakes(
  study: Study,
  readers: readonly ScenarioReader[],
  warn: (path: KeyPath, cause: string) => void,
): void {
  const [{ file }] = readers;
  const inMetrics = (study.metrics ?? []).flatMap(({ formula }) =>
    formula === undefined ? [] : [...namesIn(parseFormula(formula))],
  );
  const warned = new Set(["n", "m", ...inMetrics]);
  const checkRead = (name: string, path: KeyPath): void => {
    if (warned.has(name) || readers.some((reader) => reader.reads(name))) return;
    warned.add(name);
    warn(path, "neither the model nor a policy reads it, so it changes no result");
  };
  for (const axis of study.axes.slice(study.scenarios ? 1 : 0))
    checkRead(axis, keyPathOf(file, axis));
  for (const { scenario, file: own, model, points, reader } of readers) {
    for (const name of Object.keys(scenario.numbers)) {
      checkRead(name, ["scenarios", String(scenario.name), name]);
    }
    const lets = "let" in own.model ? Object.keys(own.model.let ?? {}) : [];
    for (const name of lets) checkRead(name, scenario.locate(["model", "let", name]));
    for (const [name, path] of reader.instance.paths) checkRead(name, scenario.locate(path));
    if (own.model.instanceSeed !== undefined && !model.instance) {
      warn(scenario.locate(["model", "instanceSeed"]), 'the model has no "instance" for it to fix');
    }
    const n = model.file?.n;
    if (
      n &&
      own.model.capacity === undefined &&
      points.some(({ params }) => params.get("n") !== n)
    ) {
      const cause = `the capacity is the file's, meant for n = ${grouped(n)}`;
      warn(["grid", "n"], `${cause}; "capacity: stated * n / ${n}" scales it`);
    }
  }
  if (file.nodeLimit && !study.nodeLimit) warn(["nodeLimit"], 'it needs "offline: integer"');
  if (study.tuning && !study.tuning.metric && readers.some(({ model }) => model.overspend)) {
    const cause =
      'under "overspend", tuning for the least regret favours the value that overspends most';
    const at = file.policies.findIndex(countCandidates);
    warn(
      ["policies", at],
      `${cause}; "tuning: { metric: NAME }" chooses by a metric that counts the violation`,
    );
  }
  if (file.tuning && !study.tuning) warn(["tuning"], 'no policy has an option with "tune"');
}
