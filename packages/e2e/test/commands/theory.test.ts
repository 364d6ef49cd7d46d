import { expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { folder, records } from "../support/folder.ts";

const SHOCKED = `name: shocked
grid: { n: 200 }
model:
  capacity: 0.25 * n
  consumption: 1
  reward: uniform(0, 1) + if(t > 0.5, 2, 0)
policies: [single-sample, greedy]
replications: 100
`;

/** Discrete, so that its population problem is quick. The stock ends with a type. */
const TYPES = `name: small
grid: { n: 20 }
model: { capacity: 10, consumption: 1, reward: "integer(1, 2)" }
policies: [single-sample, bayes-selector]
replications: 30
`;

test("Example 1: the closed forms, and the same regrets as a plain run", async () => {
  const here = folder({ "s.yaml": SHOCKED });
  const [cell] = (await here.json("theory s.yaml --radius 0.1")).results;
  expect(cell).toMatchObject({ params: { n: 200 }, isUnique: true, radius: 0.1 });
  expect(Math.abs(cell.price[0] - 2.5)).toBeLessThan(4 * cell.priceError[0]);
  expect(cell.priceError[0]).toBeLessThan(1e-4);
  expect(cell.fluid).toBeCloseTo(137.5, 4);
  expect(cell.deltaPath.map(({ j }) => j)).toEqual(Array.from({ length: 50 }, (_, k) => 4 * k));
  for (const { j, delta } of cell.deltaPath) {
    expect(delta[0]).toBeCloseTo(Math.min(0.5, 50 / (200 - j)), 3);
  }
  expect(cell.assumptions.hold).toBe(false);

  const { results } = await here.json("run s.yaml");
  for (const [at, one] of cell.policies.entries()) {
    expect(one.regret).toEqual(results[at].regret);
    const parts = one.wrongAcceptances.mean + one.wrongRejections.mean + one.leftOver.mean;
    expect(parts).toBeCloseTo(one.regret.mean, 9);
    expect(one.myopic.mean).toBeGreaterThan(one.regret.mean - 1e-9);
  }
  const { checkpoints, stopping } = cell.policies[1];
  // Greedy's d − δ is −j / (200 − j), which passes −0.1 at j = 19. It runs out at j = 50.
  expect([stopping.either.mean, stopping.stock.mean]).toEqual([181, 150]);
  const { j, deviation, fromInitial } = checkpoints[2];
  expect(j).toBe(40);
  for (const { quantile } of deviation) expect(quantile[0].mean).toBeCloseTo(-0.25, 6);
  expect(fromInitial.mean).toBeCloseTo(6.25, 3);
});

test("it is stored, goes on where it stopped, and is removed with its study", async () => {
  const here = folder({ "s.yaml": TYPES });
  await here.out("run s.yaml");
  const text = await here.out("theory s.yaml --set replications=10");
  expect(text).toContain("The price is not unique");
  expect(text).toContain("numerical evidence, not proof");
  expect((await here.json("theory s.yaml")).computed).toBe(40);
  const rows = records(await here.out("theory s.yaml --format csv"));
  expect(rows.find(({ quantity }) => quantity === "fluid").mean).toBeCloseTo(20, 9);
  // The file still stands for the regrets.
  expect((await here.json("results s.yaml")).study).toBe("small");
  await here.out("remove small");
  expect((await here.json("list")).studies).toEqual([]);
});

test("a cluster gives this machine's bits, run or submitted", async (context) => {
  const { here, worker, coordinator, idle } = await cluster(context, TYPES);
  const local = folder({ "s.yaml": TYPES }).json("theory s.yaml");
  worker();
  expect((await here.json("theory s.yaml --set replications=10")).computed).toBe(12 + 20);
  const service = await coordinator();
  await here.out("submit s.yaml --theory");
  await idle();
  service.child.kill("SIGTERM");
  await service.ended;
  expect(await here.json("theory s.yaml")).toEqual({ ...(await local), computed: 0 });
});

test("a kink that the clouds' noise hides is found from their disagreement", async () => {
  const flipping = TYPES.replace(
    'reward: "integer(1, 2)"',
    'let: { s: "abs(previous(s, bernoulli(0.5)) - bernoulli(0.1))" }, reward: 1 + s',
  );
  const { results } = await folder({ "s.yaml": flipping }).json("theory s.yaml --no-paths");
  expect(results).toMatchObject([{ isUnique: false, price: [1] }]);
});

test("a model that cannot be drawn is named, and the exit code says so", async () => {
  const here = folder({ "s.yaml": TYPES.replace("integer(1, 2)", "log(integer(0, 1))") });
  const { code, err } = await here.run("theory s.yaml --no-paths");
  expect(code).toBe(1);
  expect(err).toMatch(/the fluid LP of the cell n=20: reward "log\(integer/);
});
