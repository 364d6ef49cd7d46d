import { quote, suggest } from "@regretlab/base";
import type { PathRule } from "@regretlab/simulation";
import type { PluginManifest } from "../plugins/load.ts";
import { Entry } from "../schema/formula.ts";
import type { PluginModelFile } from "../schema/schema.ts";
import type { Fail } from "../yaml/document.ts";

/** The rule of the orders, or of the sample, under a plug-in's model. */
export function readPluginPath(
  model: PluginModelFile,
  path: "orders" | "sample",
  plugins: readonly PluginManifest[],
  names: ReadonlySet<string>,
  fail: Fail,
): { rule: PathRule; entries: Entry[] } {
  const all = plugins.flatMap(({ hash, models }) => models.map((one) => ({ ...one, hash })));
  const found = all.find(({ name }) => name === model.plugin);
  if (!found) {
    const hint =
      suggest(
        model.plugin,
        all.map(({ name }) => name),
      ) || ' List its file under "plugins".';
    fail(["model", "plugin"], `no plug-in has a model ${quote(model.plugin)}.${hint}`);
  }
  const layers = [
    { options: found.options, place: ["model", "plugin"] },
    { options: model.options, place: ["model", "options"] },
    { options: path === "sample" && model.sample?.options, place: ["model", "sample", "options"] },
  ];
  const entries = new Map<string, Entry>();
  for (const { options, place } of layers) {
    for (const [name, written] of Object.entries(options || {})) {
      if (!Object.hasOwn(found.options, name)) {
        const hint = suggest(name, Object.keys(found.options));
        fail([...place, name], `the model has no option ${quote(name)}.${hint}`);
      }
      entries.set(name, new Entry(written, [...place, name], { names }, fail));
    }
  }
  const options = [...entries].map(([name, { text }]) => [name, text] as const);
  return {
    rule: { plugin: found.hash, name: found.name, options },
    entries: [...entries.values()],
  };
}
