import { availableParallelism, cpus } from "node:os";
import { rounded } from "@regretlab/base";
import { toText } from "@regretlab/report";
import { measureAnswers, measureCeiling, measureGrowth, measureQueue } from "./cluster.ts";
import { measureLargest, measureMemory, measureStore, measureThreads } from "./commands.ts";
import { measureDashboard } from "./dashboard.ts";
import { type Figure, RESOLVING_POLICIES } from "./figure.ts";
import { measurePolicies } from "./policies.ts";
import { measureLongReport, measureWideReport } from "./report.ts";
import { measureSensitivity } from "./sensitivity.ts";
import { measureSkipping } from "./skipping.ts";
import {
  measureAirline,
  measureDraws,
  measureFloor,
  measureSparse,
  measureSpeed,
  measureTies,
  measureWide,
} from "./speed.ts";
import { measureStartUp } from "./start-up.ts";
import { measureHotel, measureTables } from "./tables.ts";

type Measure = () => Figure[] | Promise<Figure[]>;

const PARTS = new Map<string, Measure[]>([
  ["memory", RESOLVING_POLICIES.map((policy) => () => measureMemory(policy))],
  ["threads", RESOLVING_POLICIES.map((policy) => () => measureThreads(policy))],
  ["store", [measureStore]],
  ["report", [measureLongReport, measureWideReport]],
  ["dashboard", [measureDashboard]],
  ["cluster", [measureQueue, measureCeiling, measureGrowth]],
  ["answers", [measureAnswers]],
  ["policies", [measurePolicies]],
  ["sensitivity", [measureSensitivity]],
  ["speed", RESOLVING_POLICIES.map((policy) => () => measureSpeed(policy))],
  ["floor", [measureFloor]],
  ["wide", [measureWide]],
  ["airline", [measureAirline]],
  ["sparse", [measureSparse]],
  ["ties", [measureTies]],
  ["skipping", [measureSkipping]],
  ["draws", [measureDraws]],
  ["largest", [measureLargest]],
  ["tables", [measureHotel, measureTables]],
  ["start-up", [measureStartUp]],
]);

function verdict({ value, atLeast, atMost, skipped }: Figure): string {
  if (skipped) return `skipped: ${skipped}`;
  if (atLeast !== undefined) return `${value >= atLeast ? "met" : "MISSED"}: at least ${atLeast}`;
  if (atMost !== undefined) return `${value <= atMost ? "met" : "MISSED"}: at most ${atMost}`;
  return "";
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
if (!chosen.every((part) => PARTS.has(part))) {
  console.error(`The parts of the benchmark are: ${[...PARTS.keys()].join(", ")}.`);
  process.exit(2);
}

const figures: Figure[] = [];
for (const [part, measures] of PARTS) {
  if (!chosen.includes(part)) continue;
  console.error(`Measuring ${part}…`);
  for (const measure of measures) figures.push(...(await measure()));
}
const rows = figures.map((figure) => [
  figure.what,
  figure.skipped ? null : rounded(figure.value, 3),
  figure.unit,
  verdict(figure),
]);
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`,
);
process.stdout.write(toText([["figure", "value", "unit", "target"], ...rows]));
if (figures.some((figure) => verdict(figure).startsWith("MISSED"))) process.exitCode = 1;
