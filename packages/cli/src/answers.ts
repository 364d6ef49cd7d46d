import { setTimeout as sleep } from "node:timers/promises";
import {
  addSchedule,
  describeSchedule,
  type Progress,
  type ScheduleRow,
} from "@regretlab/coordinator";
import { estimatesOf, type Row, type Status, statusOf } from "@regretlab/report";
import { suggest } from "@regretlab/simulation";
import type { Store } from "@regretlab/store";
import { InputError, parseStudy, quote, type Study } from "@regretlab/study";
import { type FullStatus, fullStatus, type Worker } from "./full-status.ts";
import type { Kind, Question, QuestionOf } from "./questions.ts";

/** What only the process that is doing the work knows. */
export interface Live {
  progress: Map<string, () => Progress>;
  readonly workers: () => readonly Worker[];
  /** Acts on a change to the agenda. */
  follow?: () => void;
}

export interface Estimates extends Pick<Study, "name" | "axes" | "confidence"> {
  readonly rows: readonly Row[];
}

export interface Answers {
  list: Status[];
  status: FullStatus;
  results: Estimates;
  /** Whether there was anything to stop. */
  cancel: boolean;
  submit: string;
  schedules: ScheduleRow[];
  unschedule: string;
  schedule: ScheduleRow & { replaced: boolean };
}

type Answer<K extends Kind> = (
  question: QuestionOf<K>,
  store: Store,
  live?: Live,
) => Answers[K] | Promise<Answers[K]>;

const CANCEL_MILLISECONDS = 5000;

const ANSWERS: { [K in Kind]: Answer<K> } = {
  list: (_, store) => store.names().map((name) => statusOf(studyNamed(name, store), store)),
  status: ({ name }, store, live) =>
    fullStatus(studyNamed(name, store), store, live?.progress.get(name)?.(), live?.workers()),
  results: ({ name }, store) => estimatesFor(studyNamed(name, store), store),
  async cancel({ name }, store) {
    if (!store.agenda.has(name)) studyNamed(name, store);
    if (!store.cancel(name)) return false;
    const end = Date.now() + CANCEL_MILLISECONDS;
    while (store.isRunning(name) && Date.now() < end) await sleep(50);
    return true;
  },
  submit({ file, text, settings, deadline }, store, live) {
    const { name } = parseStudy(text, file, settings);
    store.agenda.submit({ study: name, file, text, settings, deadline, schedule: null });
    live?.follow?.();
    return name;
  },
  schedules: (_, store) => store.agenda.schedules().map(describeSchedule),
  unschedule({ name }, store) {
    if (store.agenda.removeSchedule(name)) return name;
    const names = store.agenda.schedules().map((schedule) => schedule.name);
    throw new InputError(`${store.file} has no schedule ${quote(name)}.${suggest(name, names)}`);
  },
  schedule: ({ kind: _, ...schedule }, store) => addSchedule(schedule, store),
};

export async function answer<K extends Kind>(
  question: QuestionOf<K> & Question,
  store: Store,
  live?: Live,
): Promise<Answers[K]> {
  return ANSWERS[question.kind as K](question, store, live);
}

export async function estimatesFor(study: Study, store: Store): Promise<Estimates> {
  const { name, axes, confidence } = study;
  return { name, axes, confidence, rows: await estimatesOf(study, store) };
}

function studyNamed(name: string, store: Store): Study {
  const study = store.study(name);
  if (study) return study;
  throw new InputError(`${store.file} has no study ${quote(name)}.${suggest(name, store.names())}`);
}
