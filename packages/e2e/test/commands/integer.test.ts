import { expect, test } from "vitest";
import { folder, records } from "../support/folder.ts";

const STUDY = `name: whole
grid: { n: 12 }
model:
  resources: 2
  capacity: 2.5
  consumption: uniform(0, 1)
  reward: sum(a) + uniform(0, 0.3)
policies: [greedy]
offline: integer
replications: 3
`;

/** The best of all subsets of the orders. */
function optimumOf(orders, left = [2.5, 2.5]) {
  if (orders.length === 0) return 0;
  const [{ reward, consumption }, ...rest] = orders;
  const after = left.map((amount, i) => amount - consumption[i]);
  const taken = Math.min(...after) < 0 ? 0 : reward + optimumOf(rest, after);
  return Math.max(taken, optimumOf(rest, left));
}

test("regret is measured against the best subset of the orders", async () => {
  const here = folder({ "s.yaml": STUDY });
  const [row] = (await here.json("run s.yaml")).results;
  expect(row.gap.mean).toBeLessThan(1e-6);
  const [first] = records(await here.out("export whole"));
  const replayed = await here.json("replay whole --replication 1");
  const best = optimumOf(replayed.results[0].orders);
  expect(first.incumbent).toBeCloseTo(best, 9);
  expect(first.offline).toBeCloseTo(best, 6);
  expect(first.regret).toBe(first.offline - first.reward);
  expect(replayed.offline).toBe(first.offline);
});

test("where the nodes run out, the bound is used and the gap is reported", async () => {
  const here = folder({ "s.yaml": STUDY });
  const hard = "run s.yaml --set n=150 --set model.resources=8 --set model.capacity=20";
  const { out, err } = await here.run(`${hard} --set nodeLimit=1 --format json`);
  const [{ offline, incumbent, gap }] = JSON.parse(out).results;
  const [relaxed] = (await here.json(`${hard} --set offline=lp`)).results;
  expect(gap.mean).toBeGreaterThan(0.01);
  expect(gap.mean).toBeCloseTo(offline.mean - incumbent.mean, 9);
  expect(offline.mean).toBeLessThanOrEqual(relaxed.offline.mean);
  expect(err).toContain("Not every integer optimum is proved");
});
