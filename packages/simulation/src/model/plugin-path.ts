import type { ModelDefinition } from "@regretlab/api";
import type { Orders } from "@regretlab/lp";
import { Hang } from "../failure.ts";
import { evaluateFormula } from "../formula/fold.ts";
import { parseFormula } from "../formula/parse.ts";
import { getPlugin } from "../plugins/registry.ts";
import { InvalidValue, readOrder, show, toFailure } from "../plugins/validate.ts";
import { hangLimit, repeatUnlessHung } from "../plugins/watchdog.ts";
import type { Uniforms } from "../random/stream.ts";
import { explainFailure } from "./formula-failure.ts";
import { type Model, type PathName, type PluginPath, ruleOf, valuesOf } from "./model.ts";

/** Up to this n, a watchdog for each path would cost more than the path. */
const SHORT_PATH = 1000;

/** Whether a watchdog over whole paths is running. */
let isWatched = false;

function findDefinition({ plugin, name }: PluginPath): ModelDefinition {
  const definition = getPlugin(plugin).models.find((one) => one.name === name);
  if (!definition) throw new Error(`The plug-in ${plugin} has no model "${name}".`);
  return definition;
}

/** Calls `drawOne` for 0 to `count` − 1. A plug-in's short paths share a watchdog. */
export function forEachPath(
  model: Model,
  path: PathName,
  count: number,
  drawOne: (at: number) => void,
): void {
  const rule = ruleOf(model, path);
  let at = 0;
  const step = (): boolean => {
    if (at < count) drawOne(at);
    return ++at < count;
  };
  if (!("plugin" in rule) || model.n > SHORT_PATH) {
    while (step());
    return;
  }
  const limit = hangLimit(findDefinition(rule).hangAfter, model.n * model.capacity.length);
  isWatched = true;
  try {
    repeatUnlessHung(step, limit, () => `a path of the model ${rule.name}`);
  } finally {
    isWatched = false;
  }
}

/** Has a plug-in's model draw all of `orders`. */
export function fillByPlugin(
  orders: Orders,
  model: Model,
  rule: PluginPath,
  stream: Uniforms,
): Orders {
  const { plugin, name, options } = rule;
  const definition = findDefinition(rule);
  const values = valuesOf(model);
  const chosen = options.map(([option, text]) => [
    option,
    explainFailure(`the option ${option}`, text, () => evaluateFormula(parseFormula(text), values)),
  ]);
  const { count, resources: m, times } = orders;
  let draw: (j: number, t: number) => unknown;
  let j = 0;
  const step = (): boolean => {
    if (j > 0) readOrder(draw(j, times ? times[j - 1] : j / count), orders, j - 1);
    else {
      const context = { n: model.n, m, random: (): number => stream.uniform() };
      // A file that is replayed after an edit may have new options.
      draw = definition.start(context, { ...definition.options, ...Object.fromEntries(chosen) });
      if (typeof draw !== "function") {
        throw new InvalidValue(`it must return a function of j and t, not ${show(draw)}`);
      }
    }
    return ++j <= count;
  };
  const where = (): string => `the model ${name}, ${j > 0 ? `order ${j}` : "start()"}`;
  try {
    if (isWatched) while (step());
    else repeatUnlessHung(step, hangLimit(definition.hangAfter, model.n * m), where);
  } catch (error) {
    if (error instanceof Hang) throw error;
    throw toFailure(error, where(), getPlugin(plugin).locate(error));
  }
  return orders;
}
