import {
  HALF_STEPS,
  hasHalfSteps,
  leftOutNotes,
  pilotNotes,
  type RunAnalysis,
  type StudyAnalysis,
  tieNotes,
} from "@regretlab/analysis";
import { counted, grouped } from "@regretlab/base";
import { listModels } from "@regretlab/study";
import { sum } from "d3-array";
import { rerunCommand } from "../command-lines.ts";

const SUBJECTS = {
  regrets: "The study",
  theory: "The run of the theory",
  sensitivity: "The sensitivity design",
};

/** What a reader must know before the findings. */
export function listCautions({ regrets, theory, sensitivity, db }: StudyAnalysis): string[] {
  const rows = regrets?.rows ?? [];
  // Where ties decide, more replications would only measure the tie rule more precisely.
  const warned = rows.filter(({ warning, tieWarning }) => warning && !tieWarning).length;
  const besides = rows.some(({ warning, tieWarning }) => warning && tieWarning)
    ? ", besides some in which ties matter"
    : "";
  const mayOverspend =
    regrets !== undefined && listModels(regrets.study).some(({ overspend }) => overspend);
  const noValue = sum(sensitivity?.sensitivity.variances ?? [], (one) => one.noValue);
  const capped = rows.filter(({ precision }) => precision?.hitMax).length;
  const unsolved = theory?.missing === 0 ? theory.theory.failures.length : 0;
  const among = (count: number): string =>
    `${grouped(count)} of ${counted(rows.length, "estimate")}`;
  return [
    ...tieNotes(regrets?.rows ?? theory?.rows ?? []),
    ...(sensitivity?.notes ?? []),
    ...[regrets, theory, sensitivity].flatMap((part) => (part ? describeState(part, db) : [])),
    mayOverspend &&
      ["regret", "reward"].includes(regrets.metric) &&
      `Under "overspend" a policy may earn more by using more than the capacity, and its ${regrets.metric} does not count that against it. The metric "violation" measures the excess.`,
    ...leftOutNotes(rows),
    noValue > 0 &&
      `The sensitivity design leaves out ${counted(noValue, "result")} in which ${sensitivity?.metric} was not recorded or has no value.`,
    ...pilotNotes(rows),
    sensitivity !== undefined &&
      hasHalfSteps(sensitivity.study) &&
      `${HALF_STEPS} For steps of every length: ${rerunCommand(sensitivity, [], db)}`,
    unsolved > 0 && `The fluid LP has no solution in ${counted(unsolved, "cell")}.`,
    warned > 0 &&
      `The interval is doubtful for ${among(warned)}${besides}: the replications are few, skewed or all alike. More replications would help.`,
    capped > 0 &&
      `The precision asked for was not reached for ${among(capped)}. A higher "max" under "replications" lets the study go on.`,
    rows.some(({ unproved }) => unproved) &&
      "Not every integer optimum is proved, so regret is measured against a bound and may be too high.",
  ].filter((one) => one !== false);
}

function describeState(part: RunAnalysis, db: string): string[] {
  const { study, run, isRunning, total, missing, failed } = part;
  const subject = SUBJECTS[run.kind];
  const state = isRunning ? "is still running" : "is unfinished";
  const notes: string[] = [];
  if (missing > 0) {
    notes.push(
      `${subject} ${state}: ${grouped(total - missing)} of ${counted(total, "result")} are in. ` +
        (missing < total
          ? "Quick replications finish first, so the estimates may be biased, and may change. "
          : "") +
        (isRunning ? "Look again later." : `To finish it: ${rerunCommand(part, [], db)}`),
    );
  } else if (run.outcome === "out of time") {
    const reached = study.precision
      ? "before every cell had its precision"
      : `at ${counted(study.replications, "replication")} in every cell`;
    notes.push(`${subject} ran out of time, and stopped ${reached}.`);
  }
  if (failed > 0) {
    notes.push(
      `${subject} has ${counted(failed, "failed result")} among ${grouped(total)}. ` +
        `${failed < total - missing ? "The estimates leave failures out, and may be biased. " : ""}` +
        "The report's table of failures has the causes, and commands that replay them.",
    );
  }
  if (run.crashes.length > 0) {
    notes.push(`${subject} lost ${counted(run.crashes.length, "batch", "batches")} to a crash.`);
  }
  return notes;
}
