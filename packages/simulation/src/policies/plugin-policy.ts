import type * as Api from "@regretlab/api";
import { HighsNeeded, isOutOfMemory } from "@regretlab/lp";
import * as z from "zod";
import { ordersLeft } from "../model/horizon.ts";
import { describePolicy, type PolicyManifest } from "../plugins/manifest.ts";
import type { LoadedPlugin } from "../plugins/registry.ts";
import { SlidingWindowLp } from "../plugins/sliding-window-lp.ts";
import {
  failureOf,
  InvalidValue,
  listOf,
  orderAt,
  readAmounts,
  show,
} from "../plugins/validate.ts";
import { ties } from "./built-in.ts";
import type { Context, Options, Policy, PolicyDescription, Pricing } from "./policy.ts";

export function policyFromManifest({ options, ...facts }: PolicyManifest): PolicyDescription {
  const shape = Object.entries(options).map(([option, value]) => [
    option,
    typeof value === "number" ? z.number().default(value) : z.enum(value).default(value[0]),
  ]);
  return { ...facts, options: z.strictObject({ ...Object.fromEntries(shape), ties }) };
}

/** Runs a user's policy as one of ours. It gets copies, so it can change nothing that we hold. */
export function adaptPolicy(
  definition: Api.PolicyDefinition,
  locate: LoadedPlugin["locate"],
): Policy {
  const described = policyFromManifest(describePolicy(definition));
  // A file that is replayed after an edit may have new options.
  const defaults = described.options.parse({}) as Options;
  return {
    ...described,
    hangAfter: definition.hangAfter,
    start(context, chosen) {
      const { ties: _, ...options } = { ...defaults, ...chosen };
      // The plug-in might catch it, and go on without the price that it asked for.
      let needed: unknown;
      const noting = <T>(work: () => T): T => {
        try {
          return work();
        } catch (error) {
          if (error instanceof HighsNeeded || isOutOfMemory(error)) needed = error;
          throw error;
        }
      };
      const call: Call = (method, j, work) => {
        try {
          const result = work();
          if (!needed) return result;
        } catch (error) {
          const where = `${method}()${j > 0 ? ` at order ${j}` : ""}`;
          if (!needed) throw failureOf(error, where, locate(error));
        }
        throw needed;
      };
      const given = contextFor(definition, context, noting);
      const state = call("start", 0, () =>
        checkState(definition.start(given, options as Api.OptionValues<Api.OptionDefaults>)),
      );
      return pricingOf(state, context, call);
    },
  };
}

type Call = <T>(method: string, j: number, work: () => T) => T;

function checkState(state: Api.PolicyState): Api.PolicyState {
  const { price, wants, observe } = state ?? {};
  const areMethods = [price, wants, observe].every((one) => !one || typeof one === "function");
  if ((price || wants) && areMethods) return state;
  throw new InvalidValue(`it must return an object with price() or wants(), not ${show(state)}`);
}

function pricingOf(state: Api.PolicyState, { horizon, capacity }: Context, call: Call): Pricing {
  const price = new Float64Array(capacity.length);
  let turn: Api.Turn;
  let j = 0;
  const orderOf = (reward: number, a: Float64Array): Api.Order => {
    const order = { reward, consumption: listOf(a) };
    return turn.time === undefined ? order : { ...order, time: turn.time };
  };
  const quote = (): void =>
    readAmounts(state.price?.(turn), "its result", 0, capacity.length, price);
  return {
    price(number, stock, time) {
      j = number;
      turn = { j, left: ordersLeft(horizon, j, time), stock: listOf(stock), time };
      if (!state.price) return undefined;
      call("price", j, quote);
      return price;
    },
    wants:
      state.wants &&
      ((_byPrice, reward, a) =>
        call("wants", j, () => {
          const answer = state.wants?.(orderOf(reward, a), turn);
          if (typeof answer === "boolean") return answer;
          throw new InvalidValue(`its result must be true or false, not ${show(answer)}`);
        })),
    observe:
      state.observe &&
      ((_j, reward, a, wanted, accepted) =>
        call("observe", j, () => {
          const decision = { wanted, accepted, price: state.price && listOf(price) };
          const answer: unknown = state.observe?.(orderOf(reward, a), decision, turn);
          if (answer instanceof Promise) throw new InvalidValue(`it gave ${show(answer)}`);
        })),
  };
}

function contextFor(
  { knows }: Api.PolicyDefinition,
  { n, horizon, capacity, sample, population, lp, stream }: Context,
  noting: <T>(work: () => T) => T,
): Api.PolicyContext {
  const m = capacity.length;
  const choices = stream();
  const entitled = (to: "sample" | "distributions"): void => {
    if (knows !== to) throw new InvalidValue(`to call ${to}(), the policy must say knows: "${to}"`);
  };
  const watchedLp: Context["lp"] = (orders) => {
    const inner = noting(() => lp(orders));
    return {
      price: (...window) => noting(() => inner.price(...window)),
      provedSign: () => 0,
      value: () => inner.value(),
      dispose: () => inner.dispose(),
    };
  };
  return {
    n,
    capacity: listOf(capacity),
    random: () => choices.uniform(),
    lp: (orders = []) => new SlidingWindowLp(watchedLp, orders, m),
    sample() {
      entitled("sample");
      const orders = sample(1);
      return Array.from({ length: orders.count }, (_, k) => orderAt(orders, k));
    },
    distributions() {
      entitled("distributions");
      const known = population();
      const amounts = new Float64Array(m);
      let prices: ReturnType<typeof known.prices> | undefined;
      return {
        price: listOf(known.price),
        priceAt({ j, time, stock }) {
          readAmounts(stock, "the stock", 0, m, amounts);
          prices ??= known.prices(watchedLp);
          return listOf(prices.price(horizon.passed(j, time), amounts));
        },
        plannedUse: ({ j, time }) => listOf(known.use.at(horizon.passed(j, time), amounts)),
      };
    },
  };
}
