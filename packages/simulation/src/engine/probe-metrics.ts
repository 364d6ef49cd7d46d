import { HighsNeeded } from "@regretlab/lp";
import { isFailure } from "../failure.ts";
import { createInstanceSampler } from "../model/instance.ts";
import type { Model } from "../model/model.ts";
import type { PolicyChoice } from "../policies/policy.ts";
import { Episode } from "./episode.ts";

/** A longer horizon is cut to this many orders. */
const ORDERS = 200;

/**
 * Plays one short replication, to learn the names of a plug-in's metrics. It throws if `metrics()`
 * is at fault, and gives undefined if the replication fails before that.
 */
export function probeMetrics(
  model: Model,
  seed: number,
  choice: PolicyChoice,
): string[] | undefined {
  const n = Math.min(model.n, ORDERS);
  const capacity = model.capacity.map((amount) => amount * (n / model.n));
  let episode: Episode | undefined;
  let isPlayed = false;
  try {
    episode = new Episode(
      createInstanceSampler({ ...model, n, capacity }, seed)(1),
      choice,
      "auto",
    );
    episode.finish();
    isPlayed = true;
    return Object.keys(episode.askMetrics());
  } catch (error) {
    if (isPlayed || !(isFailure(error) || error instanceof HighsNeeded)) throw error;
    return undefined;
  } finally {
    episode?.simulator.dispose();
  }
}
