import type { Orders } from "@regretlab/lp";
import { Hang, ReplicationFailure } from "../failure.ts";
import { evaluate } from "../formula/fold.ts";
import { parseFormula } from "../formula/parse.ts";
import { type Model, type PluginPath, valuesOf } from "../model.ts";
import type { Uniforms } from "../stream.ts";
import { faultOf, Nonsense, readOrder, show } from "./checks.ts";
import { pluginWith } from "./registry.ts";
import { hangLimit, repeatUnlessHung } from "./watchdog.ts";

/** Has a plug-in's model draw all of `orders`. */
export function fillByPlugin(
  orders: Orders,
  model: Model,
  { plugin, name, options }: PluginPath,
  stream: Uniforms,
): Orders {
  const { models, locate } = pluginWith(plugin);
  const definition = models.find((one) => one.name === name);
  if (!definition) throw new Error(`The plug-in ${plugin} has no model "${name}".`);
  const values = valuesOf(model);
  const chosen = options.map(([option, text]) => [option, evaluate(parseFormula(text), values)]);
  const { count, resources: m, times } = orders;
  let draw: (j: number, t: number) => unknown;
  let j = 0;
  const step = (): boolean => {
    if (j > 0) readOrder(draw(j, times ? times[j - 1] : j / count), orders, j - 1);
    else {
      const context = { n: model.n, m, random: (): number => stream.uniform() };
      draw = definition.start(context, Object.fromEntries(chosen));
      if (typeof draw !== "function") {
        throw new Nonsense(`it must return a function of j and t, not ${show(draw)}`);
      }
    }
    return ++j <= count;
  };
  const where = (): string => `the model ${name}, ${j > 0 ? `order ${j}` : "start()"}`;
  try {
    repeatUnlessHung(step, hangLimit(definition.hangAfter, model.n * m), where);
  } catch (error) {
    if (error instanceof Hang) throw error;
    throw new ReplicationFailure(faultOf(error, where(), locate(error)));
  }
  return orders;
}
