import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, fromRoot } from "./folder.ts";

const NAMES = readdirSync(fromRoot("experiments")).flatMap(
  (file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? [],
);

test.each(NAMES)("%s runs with no failure and no fallback", async (name) => {
  const text = readFileSync(fromRoot(`experiments/${name}.yaml`), "utf8");
  const isTheory = text.includes('"regretlab theory"');
  const here = folder({});
  await here.out(`init ${name}`);
  const { results } = await here.json(
    `${isTheory ? "theory" : "run"} ${name}.yaml --set n=100 --set replications=20 --threads 1`,
  );
  const rows = isTheory ? results.flatMap(({ policies }) => policies) : results;
  expect(rows.length).toBeGreaterThan(2);
  for (const row of rows) expect(row).toMatchObject({ replications: 20, failed: 0, fallbacks: 0 });
  if (name === "dual-convergence") expect(results[0].assumptions.hold).toBe(true);
});
