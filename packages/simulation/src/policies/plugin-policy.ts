import type * as Api from "@regretlab/api";
import { HighsNeeded, isOutOfMemory } from "@regretlab/lp";
import * as z from "zod";
import type { FluidResolver } from "../fluid/resolver.ts";
import { readMetrics } from "../metrics/plugin-metrics.ts";
import { ordersLeft } from "../model/horizon.ts";
import { describePolicy, type PolicyManifest } from "../plugins/manifest.ts";
import type { LoadedPlugin } from "../plugins/registry.ts";
import { SlidingWindowLp } from "../plugins/sliding-window-lp.ts";
import { InvalidValue, listOf, readAmounts, show, toFailure } from "../plugins/validate.ts";
import { ties } from "./built-in.ts";
import type { Options, Policy, PolicyContext, PolicyDescription, PolicyState } from "./policy.ts";

export function policyFromManifest({ options, ...facts }: PolicyManifest): PolicyDescription {
  const shape = Object.entries(options).map(([option, value]) => [
    option,
    typeof value === "number" ? z.number().default(value) : z.enum(value).default(value[0]),
  ]);
  return { ...facts, options: z.strictObject({ ...Object.fromEntries(shape), ties }) };
}

/** Adapts a plug-in's policy. The plug-in gets only copies, so it cannot change our state. */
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
      // The plug-in might catch an error that is meant for us, so it is kept here.
      let interruption: unknown;
      const noteInterruption = <T>(work: () => T): T => {
        try {
          return work();
        } catch (error) {
          if (error instanceof HighsNeeded || isOutOfMemory(error)) interruption = error;
          throw error;
        }
      };
      const call: Call = (method, j, work) => {
        try {
          const result = work();
          if (!interruption) return result;
        } catch (error) {
          const where = `${method}()${j > 0 ? ` at order ${j}` : ""}`;
          if (!interruption) throw toFailure(error, where, locate(error));
        }
        throw interruption;
      };
      const counts = { solves: 0 };
      const given = adaptContext(definition, context, noteInterruption, counts);
      const state = call("start", 0, () =>
        checkState(definition.start(given, options as Api.OptionValues<Api.OptionDefaults>)),
      );
      return { ...adaptState(state, context, call), countSolves: () => counts.solves };
    },
  };
}

type Call = <T>(method: string, j: number, work: () => T) => T;

function toOrder(reward: number, consumption: number[], time: number | undefined): Api.Order {
  return time === undefined ? { reward, consumption } : { reward, consumption, time };
}

function checkState(state: Api.PolicyState): Api.PolicyState {
  const { price, wants, observe } = state ?? {};
  const areMethods = [price, wants, observe].every((one) => !one || typeof one === "function");
  if ((price || wants) && areMethods) return state;
  throw new InvalidValue(`it must return an object with price() or wants(), not ${show(state)}`);
}

function adaptState(
  state: Api.PolicyState,
  { horizon, capacity, netStock }: PolicyContext,
  call: Call,
): PolicyState {
  const price = new Float64Array(capacity.length);
  let turn: Api.Turn;
  let j = 0;
  const quote = (): void =>
    readAmounts(state.price?.(turn), "its result", 0, capacity.length, price);
  return {
    price(number, _stock, time) {
      j = number;
      turn = { j, left: ordersLeft(horizon, j, time), stock: listOf(netStock), time };
      if (!state.price) return undefined;
      call("price", j, quote);
      return price;
    },
    wants:
      state.wants &&
      ((reward, a) =>
        call("wants", j, () => {
          const answer = state.wants?.(toOrder(reward, listOf(a), turn.time), turn);
          if (typeof answer === "boolean") return answer;
          throw new InvalidValue(`its result must be true or false, not ${show(answer)}`);
        })),
    observe:
      state.observe &&
      ((_j, reward, a, wanted, accepted) =>
        call("observe", j, () => {
          const decision = { wanted, accepted, price: state.price && listOf(price) };
          const order = toOrder(reward, listOf(a), turn.time);
          const answer: unknown = state.observe?.(order, decision, turn);
          if (answer instanceof Promise) throw new InvalidValue(`it gave ${show(answer)}`);
        })),
    // A released plug-in may have something else under this name.
    metrics:
      typeof state.metrics === "function"
        ? () => call("metrics", 0, () => readMetrics(state.metrics?.()))
        : undefined,
  };
}

function adaptContext(
  { knows }: Api.PolicyDefinition,
  { n, horizon, capacity, sample, fluidLp, lp, stream, model }: PolicyContext,
  noteInterruption: <T>(work: () => T) => T,
  counts: { solves: number },
): Api.PolicyContext {
  const m = capacity.length;
  const choices = stream();
  const requireKnowledge = (to: "sample" | "distributions"): void => {
    if (knows !== to) throw new InvalidValue(`to call ${to}(), the policy must say knows: "${to}"`);
  };
  const guardedLp: PolicyContext["lp"] = (orders) => {
    const inner = noteInterruption(() => lp(orders));
    return {
      price: (...window) => noteInterruption(() => inner.price(...window)),
      provedSign: () => 0,
      value: () => inner.value(),
      dispose: () => inner.dispose(),
    };
  };
  const noteSolve = (stock: unknown, amounts: Float64Array): void => {
    readAmounts(stock, "the stock", model?.overspend ? -Infinity : 0, m, amounts);
    for (let i = 0; i < m; i++) amounts[i] = Math.max(0, amounts[i]);
    counts.solves++;
  };
  let hasPlan = false;
  // The fluid LP of the whole horizon is one solve, however often its solution is read.
  const readPlan = (amounts: Float64Array): number[] => {
    if (!hasPlan) counts.solves++;
    hasPlan = true;
    return listOf(amounts);
  };
  return {
    n,
    capacity: listOf(capacity),
    random: () => choices.uniform(),
    lp: (orders = []) => new SlidingWindowLp(guardedLp, orders, m, noteSolve),
    sample() {
      requireKnowledge("sample");
      const { count, rewards, consumption, times } = sample(1);
      return Array.from({ length: count }, (_, k) =>
        toOrder(rewards[k], listOf(consumption, k * m, m), times?.[k]),
      );
    },
    distributions() {
      requireKnowledge("distributions");
      const known = fluidLp();
      const amounts = new Float64Array(m);
      let price: number[] | undefined;
      let resolver: FluidResolver | undefined;
      return {
        get price() {
          price ??= readPlan(known.price);
          return price;
        },
        instance: structuredClone(model?.drawn?.values ?? {}) as Api.Distributions["instance"],
        priceAt({ j, time, stock }) {
          noteSolve(stock, amounts);
          resolver ??= known.createResolver(guardedLp);
          return listOf(resolver.price(horizon.passed(j, time), amounts));
        },
        plannedUse: ({ j, time }) => readPlan(known.use.at(horizon.passed(j, time), amounts)),
      };
    },
  };
}
