import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { record } from "./measure.ts";
import { seasonalModel } from "./models.ts";
import { type Cost, inWorkspace, type Workspace } from "./workspace.ts";

const RUN_SECONDS = 40;
const TRIAL_REPLICATIONS = 300;
/** The interval at which an open tab polls. */
const PAUSE_MILLISECONDS = 1500;
const STUDY_PAGE = "study?name=s";
const PAGES = ["", STUDY_PAGE, "cell?name=s&cell=n%3D1000"];
const TICKS_A_SECOND = 100;

const STUDY = JSON.stringify({
  grid: { n: [100, 300, 1000, 3000] },
  model: seasonalModel(5),
  policies: ["single-sample", "ahdla", "dual-descent"],
  replications: TRIAL_REPLICATIONS,
});

interface Watched extends Cost {
  readonly dashboardSeconds: number;
  readonly drawings: number;
}

/** A run on two threads, alone and with three pages open. The order cancels a steady drift. */
export function measureDashboard(): Promise<void> {
  return inWorkspace(STUDY, async (here) => {
    const trial = await here.run("run s.json --threads 2 --db trial.db");
    const replications = Math.ceil((TRIAL_REPLICATIONS * RUN_SECONDS) / trial.seconds);
    const run = (db: string): Promise<Cost> =>
      here.run(`run s.json --threads 2 --set replications=${replications} --db ${db}`);
    const alone = [await run("a.db")];
    const seen = [await runWatched(here, "b.db", run), await runWatched(here, "c.db", run)];
    alone.push(await run("d.db"));

    const mean = <K extends string>(two: Record<K, number>[], key: K): number =>
      (two[0][key] + two[1][key]) / 2;
    const slowing = mean(seen, "seconds") / mean(alone, "seconds");
    const share = (100 * mean(seen, "dashboardSeconds")) / (2 * mean(seen, "seconds"));
    record("a run, unwatched", mean(alone, "seconds"), "s");
    record("with three pages open, against that", slowing, "times");
    if (Number.isNaN(share)) console.log("Skipped: the dashboard's CPU time needs Linux.");
    else record("the dashboard's share of the two cores", share, "%");
    // A dashboard that showed nothing would cost nothing.
    if (mean(seen, "drawings") < 3) throw new Error("The study's page was hardly redrawn.");
  });
}

async function runWatched(
  here: Workspace,
  db: string,
  run: (db: string) => Promise<Cost>,
): Promise<Watched> {
  const { pid, said } = await here.service(`serve --port 0 --db ${db}`, "http://");
  const url = /http:\S+/.exec(said)?.[0];
  const drawings = new Set<string>();
  let isOver = false;

  async function tab(page: string): Promise<void> {
    let held = ["", ""];
    while (!isOver) {
      const response = await fetch(url + page, { headers: { "Regretlab-Has": held.join() } });
      const { parts } = (await response.json()) as { parts: (Record<string, string> | null)[] };
      held = parts.map((part, at) => part?.version ?? held[at]);
      if (page === STUDY_PAGE && parts[1]?.markup.includes("<svg")) drawings.add(held[1]);
      await sleep(PAUSE_MILLISECONDS);
    }
  }

  const before = readCpuSeconds(pid);
  const tabs = Promise.all(PAGES.map(tab));
  const cost = await run(db).finally(() => (isOver = true));
  const spent = { dashboardSeconds: readCpuSeconds(pid) - before, drawings: drawings.size };
  await tabs;
  return { ...cost, ...spent };
}

/** The CPU time of a process and of its children, live or ended. */
function readCpuSeconds(pid: number): number {
  const list = `/proc/${pid}/task/${pid}/children`;
  if (!existsSync(list)) return Number.NaN;
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  const own = fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0) / TICKS_A_SECOND;
  const children = readFileSync(list, "utf8").split(" ").filter(Boolean);
  return children.reduce((sum, child) => sum + readCpuSeconds(Number(child)), own);
}
