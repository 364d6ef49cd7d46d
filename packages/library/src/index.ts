import type * as Api from "@regretlab/api";

export { defineModel, definePolicy } from "@regretlab/simulation";
export { checkPolicy } from "./check-policy.ts";
export { createLp } from "./create-lp.ts";
export { livePolicy } from "./live-policy.ts";

type Commands = Pick<typeof Api, "runStudy" | "results" | "compare" | "growth" | "backtest">;

/** Loaded on demand, so that a service with a live policy loads no database and no threads. */
const load = (): Promise<Commands> => import(new URL("commands.js", import.meta.url).href);

export const runStudy: Commands["runStudy"] = async (...given) => (await load()).runStudy(...given);
export const results: Commands["results"] = async (...given) => (await load()).results(...given);
export const compare: Commands["compare"] = async (...given) => (await load()).compare(...given);
export const growth: Commands["growth"] = async (...given) => (await load()).growth(...given);
export const backtest: Commands["backtest"] = async (...given) => (await load()).backtest(...given);
