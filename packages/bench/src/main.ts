import { availableParallelism, cpus } from "node:os";
import { compareWithBaseline } from "./baseline.ts";
import { measureCluster, measureRpc } from "./cluster.ts";
import {
  measureLargest,
  measureMemory,
  measureReport,
  measureStartUp,
  measureStore,
  measureThreads,
} from "./commands.ts";
import { measureDashboard } from "./dashboard.ts";
import { SPARSE, seasonalModel } from "./models.ts";
import { measurePolicies } from "./policies.ts";
import { measureSensitivity } from "./sensitivity.ts";
import { checkSkipping } from "./skipping.ts";
import {
  compareWithHighs,
  measureAirline,
  measureDraws,
  measureFloor,
  measureSpeed,
  measureTies,
} from "./speed.ts";
import { measureTables } from "./tables.ts";

const PARTS: Record<string, () => void | Promise<void>> = {
  memory: measureMemory,
  threads: measureThreads,
  store: measureStore,
  report: measureReport,
  dashboard: measureDashboard,
  cluster: measureCluster,
  answers: measureRpc,
  policies: measurePolicies,
  sensitivity: measureSensitivity,
  speed: measureSpeed,
  floor: measureFloor,
  wide: () => compareWithHighs("m = 20", seasonalModel(20), 10_000),
  airline: measureAirline,
  sparse: () => compareWithHighs("3 resources of 100", SPARSE, 10_000),
  ties: measureTies,
  skipping: checkSkipping,
  draws: measureDraws,
  largest: measureLargest,
  tables: measureTables,
  baseline: compareWithBaseline,
  "start-up": measureStartUp,
};

const names = Object.keys(PARTS);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : names;
if (!chosen.every((part) => names.includes(part))) {
  console.error(`The parts of the benchmark are: ${names.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const part of names.filter((name) => chosen.includes(name))) {
  console.log(`\n${part}`);
  await PARTS[part]();
}
