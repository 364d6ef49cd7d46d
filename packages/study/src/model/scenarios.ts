import { LIMITS, overLimit, quote } from "@regretlab/base";
import { COLUMNS } from "../grid/grid.ts";
import { SCENARIO } from "../resolved/study.ts";
import { checkShape } from "../schema/check-shape.ts";
import { checkName, StudyFormula } from "../schema/formula.ts";
import { kindOfModel, sharedModelKeys } from "../schema/model.ts";
import { scenariosSchema } from "../schema/schema.ts";
import { type Fail, isMapping, type StudyDocument } from "../yaml/document.ts";
import type { KeyPath } from "../yaml/yaml.ts";

/** A scenario as the file gives it. A study without scenarios has one that has no name. */
export interface WrittenScenario {
  readonly name?: string;
  readonly numbers: Readonly<Record<string, number>>;
  /** The study's model with the scenario's keys. It is not checked yet. */
  readonly model: unknown;
  /** Gives the place in the file from which the scenario has a key of its model. */
  locate(path: KeyPath): KeyPath;
  /** Reports a fault at that place. */
  readonly fail: Fail;
}

/** A name must fit into `--cell scenario=NAME,n=100`. */
const NAME = /^(?!\s)[^\p{Cc},=\uFFFD]{1,100}(?<!\s)$/u;

export function listScenarios({ data, fail, offsetOf }: StudyDocument): WrittenScenario[] {
  const written = checkShape(scenariosSchema, data.scenarios, fail, ["scenarios"]);
  if (!written) return [{ numbers: {}, model: data.model, locate: (path) => path, fail }];
  const entries = Object.entries(written).map(([name, keys]) => [name, keys ?? {}] as const);
  if (entries.length === 0) fail(["scenarios"], "is empty, so the grid has no cells");
  if (entries.length > LIMITS.scenarios) {
    fail(["scenarios"], overLimit("their number", entries.length, LIMITS.scenarios));
  }
  // An object puts names such as 2024 first, whatever their place in the file.
  entries.sort(([a], [b]) => offsetOf(["scenarios", a]) - offsetOf(["scenarios", b]));
  const base = data.model ?? {};
  if (!isMapping(base)) return fail(["model"], "must be keys with values");
  const axes = isMapping(data.grid) ? Object.keys(data.grid) : [];
  if (axes.includes(SCENARIO)) {
    fail(["grid", SCENARIO], '"scenarios" makes an axis of this name; choose another');
  }
  const allNumbers = entries.flatMap(([, keys]) => Object.keys(keys));
  return entries.map(([name, { model: own = {}, ...given }]) => {
    const place = ["scenarios", name];
    if (!NAME.test(name))
      fail(place, 'a name is one line of up to 100 characters, without "," or "="');
    const numbers = Object.entries(given).map(([number, formula]) => {
      const path = [...place, number];
      checkName(number, [...COLUMNS, SCENARIO], path, fail);
      if (axes.includes(number)) fail(path, "it is an axis of the grid too; give it in one place");
      const value = new StudyFormula(formula as string, path, { names: new Set() }, fail);
      return [number, value.count(new Map())];
    });
    const locate = (path: KeyPath): KeyPath => {
      const [top, key] = path;
      if (top === "grid" && key === "n" && "n" in given) return [...place, key];
      const isInherited = Object.hasOwn(base, key) && !Object.hasOwn(own, key);
      return top !== "model" || isInherited ? path : [...place, ...path];
    };
    const failHere: Fail = (path, cause) => {
      const lacking = allNumbers.find((one) => cause.includes(`unknown name "${one}"`));
      if (lacking && !Object.hasOwn(given, lacking)) {
        const reader = path.filter((key) => typeof key === "string").join(".");
        fail(place, `it lacks the number ${quote(lacking)}, which ${reader} reads`);
      }
      const found = locate(path);
      return fail(found, found[0] === "model" ? `in the scenario ${quote(name)}, ${cause}` : cause);
    };
    const model = merge(base, own);
    return { name, numbers: Object.fromEntries(numbers), model, locate, fail: failHere };
  });
}

/** A scenario of another kind than the model, such as a file, inherits only what both kinds have. */
function merge(base: Record<string, unknown>, own: Record<string, unknown>): object {
  const namesKind = ["plugin", "file", "consumption"].some((key) => key in own);
  const kinds = [kindOfModel(base), kindOfModel(namesKind ? own : base)];
  if (kinds[0] === kinds[1]) return { ...base, ...own };
  // To a file, "resources" names columns.
  const shared = ["capacity", ...Object.keys(sharedModelKeys)];
  if (!kinds.includes("file")) shared.push("resources");
  const inherited = Object.entries(base).filter(([key]) => shared.includes(key));
  return { ...Object.fromEntries(inherited), ...own };
}
