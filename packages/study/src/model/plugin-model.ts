import { quote, suggest } from "@regretlab/base";
import type { PathRule, Scope } from "@regretlab/simulation";
import type { PluginManifest } from "../plugins/load.ts";
import { StudyFormula } from "../schema/formula.ts";
import type { PluginModel } from "../schema/model.ts";
import type { Fail } from "../yaml/document.ts";

/** Reads the rule by which a plug-in's model draws the orders or the sample. */
export function readPluginRule(
  model: PluginModel,
  role: "orders" | "sample",
  plugins: readonly PluginManifest[],
  scope: Scope,
  fail: Fail,
): { rule: PathRule; formulas: StudyFormula[] } {
  const all = plugins.flatMap(({ hash, models }) => models.map((one) => ({ ...one, hash })));
  const found = all.find(({ name }) => name === model.plugin);
  if (!found) {
    const known = all.map(({ name }) => name);
    const hint = suggest(model.plugin, known) || ' List its file under "plugins".';
    fail(["model", "plugin"], `no plug-in has a model ${quote(model.plugin)}.${hint}`);
  }
  const layers = [
    { options: found.options, keyPath: ["model", "plugin"] },
    { options: model.options, keyPath: ["model", "options"] },
    {
      options: role === "sample" && model.sample?.options,
      keyPath: ["model", "sample", "options"],
    },
  ];
  const formulas = new Map<string, StudyFormula>();
  for (const { options, keyPath } of layers) {
    for (const [name, written] of Object.entries(options || {})) {
      if (!Object.hasOwn(found.options, name)) {
        const hint = suggest(name, Object.keys(found.options));
        fail([...keyPath, name], `the model has no option ${quote(name)}.${hint}`);
      }
      formulas.set(name, new StudyFormula(written, [...keyPath, name], scope, fail));
    }
  }
  const options = [...formulas].map(([name, { text }]) => [name, text] as const);
  const rule = { plugin: found.hash, name: found.name, options };
  return { rule, formulas: [...formulas.values()] };
}
