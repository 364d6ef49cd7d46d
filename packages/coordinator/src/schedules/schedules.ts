import type { Coroutine } from "@regretlab/base";
import type { Schedule, Store } from "@regretlab/store";
import { type RunKind, resolveSource, type TheoryRequest } from "@regretlab/study";
import { checkRecurrence, findNextFiring, isSetBack, localTime } from "./calendar.ts";

/** A schedule as `schedule list` shows it. */
export interface ScheduleRow extends Omit<Schedule, "text" | "attached" | "settledAt" | "seed"> {
  readonly kind: RunKind;
  readonly theory: TheoryRequest | null;
  /** The next few firings, on the schedule's own clock. */
  readonly next: readonly string[];
}

const TIMES_SHOWN = 3;

/** Stores a schedule, in the place of any of its name. It first fires after now. */
export function* addSchedule(
  wanted: Omit<Schedule, "settledAt" | "last" | "seed">,
  store: Store,
): Coroutine<ScheduleRow & { replaced: boolean }> {
  checkRecurrence(wanted);
  yield* resolveSource(wanted);
  return store.write(() => {
    const old = store.pending.schedules().find(({ name }) => name === wanted.name);
    const schedule = {
      ...wanted,
      settledAt: Date.now(),
      last: old?.last ?? null,
      seed: old?.seed ?? null,
    };
    store.pending.setSchedule(schedule);
    return { ...describeSchedule(schedule), replaced: old !== undefined };
  });
}

export function describeSchedule({
  text,
  attached,
  settledAt,
  seed,
  ...schedule
}: Schedule): ScheduleRow {
  const now = Date.now();
  let time = isSetBack(settledAt, now) ? now : Math.max(now, settledAt);
  const next = Array.from({ length: TIMES_SHOWN }, () => {
    time = findNextFiring(schedule, time);
    return localTime(time, schedule.tz);
  });
  const theory = attached?.theory ?? null;
  const kind = theory ? "theory" : attached?.design ? "sensitivity" : "regrets";
  return { ...schedule, next, kind, theory };
}
