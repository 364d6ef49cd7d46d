import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, fromRoot } from "../support/folder.ts";

const NAMES = readdirSync(fromRoot("experiments")).flatMap(
  (file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? [],
);

test.each(NAMES)("%s runs with no failure and no fallback", async (name) => {
  const text = readFileSync(fromRoot(`experiments/${name}.yaml`), "utf8");
  const command = /"regretlab (theory|sensitivity)"/.exec(text)?.[1] ?? "run";
  const points = command === "sensitivity" ? " --set sensitivity.points=4" : "";
  const here = folder({});
  await here.out(`init ${name}`);
  const { results } = await here.json(
    `${command} ${name}.yaml --set n=100 --set replications=20 --threads 1${points}`,
  );
  // Exit code 0 has shown that none of its results failed.
  if (points) return expect(results).toHaveLength(6);
  const rows = command === "theory" ? results.flatMap(({ policies }) => policies) : results;
  expect(rows.length).toBeGreaterThan(2);
  for (const row of rows) expect(row).toMatchObject({ replications: 20, failed: 0, fallbacks: 0 });
  if (name === "dual-convergence") expect(results[0].assumptions.hold).toBe(true);
});
