import { expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { folder, fromRoot, records, STUDY } from "../support/folder.ts";

test("with the shock, ahdla's regret grows as n, and single-sample's slower than √n", async () => {
  const here = folder({});
  const settings = ["shock=2", "n=40,300,2000", "policies=single-sample,ahdla", "replications=150"];
  const sets = settings.flatMap((setting) => ["--set", setting]);
  await here.out(["run", fromRoot("experiments/example-1.yaml"), "--threads", "1", ...sets]);
  const [single, ahdla] = (await here.json("growth example-1")).results;
  expect(Math.abs(ahdla.exponent.mean - 1)).toBeLessThan(0.06);
  expect(single.fits.map(({ form }) => form)).toEqual(["log", "log2", "sqrt", "linear", "bounded"]);
  expect(single.fits.map(({ pValue }) => pValue < 0.05)).toEqual([false, false, true, true, true]);
  expect(single.verdict).toContain("The data reject √n and n");

  const rows = records(await here.out("compare example-1 --baseline ahdla --format csv"));
  expect(rows).toHaveLength(3);
  for (const [at, row] of rows.entries()) {
    const [own, baseline] = [single, ahdla].map(({ horizons }) => horizons[at].regret.mean);
    expect(row.difference_mean).toBeCloseTo(own - baseline, 9);
    expect(row).toMatchObject({ verdict: "better", among_best: "true" });
  }
});

test("the coordinator answers with the store's own bits, and its refusals", async (context) => {
  const study = STUDY.replace("[30, 60]", "[10, 20, 40]").replace(
    "replications: 40",
    "replications: 5",
  );
  const { here, elsewhere, coordinator } = await cluster(context, study);
  delete here.env.REGRETLAB_REDIS_URL;
  await here.out("run s.yaml --threads 1");
  await coordinator(`--redis ${elsewhere.env.REGRETLAB_REDIS_URL}`);
  for (const line of ["compare small --axis n --baseline 20 --format json", "growth small"]) {
    expect(await elsewhere.out(line)).toBe(await here.out(line));
  }
  expect(await elsewhere.run("compare small --baseline adhla")).toEqual({
    code: 2,
    out: "",
    err: 'error: --baseline: "small" has no policy "adhla". Did you mean "ahdla"?\n',
  });
});
