import type * as Api from "@regretlab/api";

export { defineModel, definePolicy } from "@regretlab/simulation";
export { checkPolicy } from "./check-policy.ts";
export { createLp } from "./create-lp.ts";
export { livePolicy } from "./live-policy.ts";

/** A bundle of its own, so that a service with a live policy loads no database and no threads. */
export const runStudy: typeof Api.runStudy = async (study, options) => {
  const file = new URL("run-study.js", import.meta.url);
  const loaded: { runStudy: typeof Api.runStudy } = await import(file.href);
  return loaded.runStudy(study, options);
};
