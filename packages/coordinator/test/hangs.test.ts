import { parseStudy } from "@regretlab/study";
import { expect, test } from "vitest";
import { openStore, origin, runStudy } from "./fakes.ts";

const own = { name: "own", summary: "", source: "", knows: "nothing", options: {} };
const manifest = { file: "p.ts", hash: "0".repeat(16), policies: [own], models: [] };

function buildStudy(sizes) {
  const text = `plugins: [p.ts]
grid: { n: [${sizes}] }
model: { capacity: 1, consumption: 1, reward: 1 }
policies: [greedy, own]
replications: 20`;
  return parseStudy(text, "s.yaml", [], undefined, { plugins: [manifest] });
}

/** Gives one replication at a time, as a thread does after a hang, and logs the plug-in's. */
function runnerWhere(hangs) {
  const tried = [];
  return {
    tried,
    slots: 1,
    batchSeconds: 0.5,
    async run({ model, first, policies }, _signal, keep) {
      const isOwn = policies.some(({ plugin }) => plugin);
      if (isOwn) tried.push(model.n);
      const hung = isOwn && hangs(model.n, first);
      const results = {
        first,
        offline: Float64Array.of(1),
        reward: Float64Array.of(hung ? Number.NaN : 1),
        metrics: new Map(),
        failures: hung ? [{ replication: first, message: "hung", hung }] : [],
      };
      const seconds = 1;
      keep({ count: 1, results: policies.map(() => results), seconds, cpuSeconds: 1, host: "h" });
    },
  };
}

test("a plug-in that always hangs is soon given up, and the next run tries only it", async () => {
  const [store, study] = [openStore(), buildStudy(Array.from({ length: 12 }, (_, k) => k + 1))];
  const hanging = runnerWhere(() => true);
  expect((await runStudy(study, store, hanging, { origin })).computed).toBe(480);
  expect(hanging.tried.length).toBeLessThan(10);
  const sound = runnerWhere(() => false);
  expect((await runStudy(study, store, sound, { origin })).computed).toBe(240);
  expect(sound.tried).toHaveLength(240);
});

test("only a cell in which it keeps hanging is given up", async () => {
  const runner = runnerWhere((n, replication) => n === 3 || (n === 2 && replication % 5 === 0));
  await runStudy(buildStudy([1, 2, 3]), openStore(), runner, { origin });
  const tries = [1, 2, 3].map((n) => runner.tried.filter((one) => one === n).length);
  expect(tries.slice(0, 2)).toEqual([20, 20]);
  expect(tries[2]).toBeLessThan(5);
});
