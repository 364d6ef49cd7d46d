import type { ReplayStep } from "@regretlab/api";
import { Episode, type Instance, isFailure } from "@regretlab/simulation";
import type { LabelledPolicy, Study } from "@regretlab/study";

const STEPS_AT_ONCE = 100;

/** With `isKnownToFail` it ends early at the failure, which the policy's result reports. */
export function* simulateSteps(
  instance: Instance,
  policy: LabelledPolicy,
  solver: Study["solver"],
  isKnownToFail = false,
): Generator<ReplayStep> {
  let play: Episode | undefined;
  try {
    play = new Episode(instance, policy, solver);
    for (const steps: ReplayStep[] = []; !play.isOver; ) {
      try {
        takeSteps(play, instance, steps);
      } finally {
        yield* steps.splice(0);
      }
    }
  } catch (error) {
    if (!(isFailure(error) && isKnownToFail)) throw error;
  } finally {
    play?.simulator.dispose();
  }
}

function takeSteps(play: Episode, { orders }: Instance, steps: ReplayStep[]): void {
  const { simulator: decider } = play;
  play.repeat(() => {
    play.step(false);
    const { j, wanted, accepted } = decider;
    steps.push({
      j,
      time: orders.times?.[j - 1],
      reward: orders.rewards[j - 1],
      consumption: [...decider.consumption],
      price: [...decider.price].map((entry) => (Number.isNaN(entry) ? null : entry)),
      wanted,
      accepted,
      stock: [...decider.stock.net],
    });
    return steps.length < STEPS_AT_ONCE;
  });
}
