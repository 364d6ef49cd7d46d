import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { folder, fromRoot, records } from "../support/folder.ts";

const GREEDY = `name: small
grid: { n: 20 }
model:
  capacity: floor(room)
  consumption: 1
  reward: uniform(0, top) + 0 * idle
policies: [greedy]
replications: 100
sensitivity:
  points: 256
  ranges: { room: [1, 11], top: [1, 3], idle: [0, 1] }
`;

test("the indices of greedy's regret are those of its closed form", async () => {
  // Regret is top × k (n − k) / (2 (n + 1)), a product of two independent factors.
  const factors = Array.from({ length: 10 }, (_, at) => (at + 1) * (19 - at));
  const mean = factors.reduce((sum, x) => sum + x / 10, 0);
  const room = factors.reduce((sum, x) => sum + (x / mean - 1) ** 2 / 10, 0);
  const top = 1 / 12;
  const whole = room + top + room * top;
  const right = [
    [room, room * (1 + top)],
    [top, top * (1 + room)],
    [0, 0],
  ];
  const here = folder({ "s.yaml": GREEDY });
  const few = await here.json("sensitivity s.yaml --set sensitivity.points=16");
  const { computed, results } = await here.json("sensitivity s.yaml");
  expect(few.computed).toBeGreaterThan(5000);
  expect(computed).toBeLessThanOrEqual(240 * 5 * 100);
  expect((await here.json("sensitivity s.yaml --set sensitivity.points=16")).results).toEqual(
    few.results,
  );
  for (const [i, { first, total }] of results.entries()) {
    expect(Math.abs(first.mean - right[i][0] / whole)).toBeLessThan(0.03);
    expect(Math.abs(total.mean - right[i][1] / whole)).toBeLessThan(0.03);
  }
  expect(results).toMatchObject([
    { params: { n: 20 }, policy: "greedy", parameter: "room", coversZero: { total: false } },
    { parameter: "top" },
    { parameter: "idle", coversZero: { first: true, total: true } },
  ]);
  expect(results[0].noise.mean).toBeLessThan(0.02);
  await here.out("remove small");
  expect((await here.json("list")).studies).toEqual([]);
});

test("a failure is named, with a command that shows it", async () => {
  const here = folder({ "s.yaml": GREEDY });
  const { code, out, err } = await here.run(
    "sensitivity s.yaml --set sensitivity.points=8 --set replications=3 --set sensitivity.method=morris --set model.reward=sqrt(uniform(0,top)*(idle-0.2)) --format csv",
  );
  expect(code).toBe(1);
  expect(records(out).map(({ parameter }) => parameter)).toEqual(["room", "top", "idle"]);
  expect(err).toContain("Points were left out");
  const replay = /regretlab (replay .*)/.exec(err)[1].replaceAll("'", "");
  expect((await here.run(replay)).err).toContain("it gives NaN");
});

test("a draw that fails in every cell costs one replication, not the analysis", async () => {
  const failing = "uniform(0, top) + 0 * sqrt(uniform(-0.005, 1))";
  const here = folder({ "s.yaml": GREEDY.replace("uniform(0, top)", failing) });
  const { out } = await here.run(
    "sensitivity s.yaml --set sensitivity.points=8 --set replications=32 --format json",
  );
  const [{ points, failed }] = JSON.parse(out).variances;
  expect([points, failed > 0]).toEqual([8, true]);
});

test("a stored Morris design of half steps keeps its effects, with a caution, until it is run again", async () => {
  // Written by the release of format 4, with --set sensitivity.points=16.
  const fixture = (name) => readFileSync(fromRoot(`packages/e2e/test/fixtures/${name}`));
  const here = folder({
    "regretlab.db": fixture("old-morris.db"),
    "s.yaml": fixture("old-morris.yaml"),
  });
  const report = () => here.out("report morris-ishigami:sensitivity --out -");
  const old = await report();
  expect(old).toContain("<td>11.6<td>[2.8, 16.3]");
  expect(old).toContain("every step half of the range");
  expect(old).toContain("The parameters are not ranked");
  expect(old).toContain("This is the study as it was run");
  expect(old).toContain("--set sensitivity.points=16");

  const { computed, results } = await here.json("sensitivity s.yaml --set sensitivity.points=16");
  // Only the three moved cells of each point are new.
  expect(computed).toBe(16 * 3 * 2);
  expect(results[1].muStar).toBeGreaterThan(3);
  expect(await report()).not.toMatch(/half of the range|not ranked/);
});

test("a cluster gives this machine's bits for a design, and for a precision", async (context) => {
  const text = GREEDY.replace("256", "32").replace("100", "{ min: 10, max: 300, halfWidth: 0.2 }");
  const { here, worker, coordinator, idle, expectLocalBits } = await cluster(context, text);
  const local = folder({ "s.yaml": text }).json("sensitivity s.yaml --threads 1");
  worker();
  const service = await coordinator();
  await here.out("submit s.yaml --sensitivity");
  await here.out("submit s.yaml --set grid.top=1,9");
  await idle();
  const { results } = await here.json("results small");
  expect(results.map(({ precision }) => precision)).toMatchObject([
    { met: true },
    { hitMax: true },
  ]);
  await expectLocalBits("--set grid.top=1,9");
  service.child.kill("SIGTERM");
  await service.ended;
  expect(await here.json("sensitivity s.yaml")).toEqual({ ...(await local), computed: 0 });
});
