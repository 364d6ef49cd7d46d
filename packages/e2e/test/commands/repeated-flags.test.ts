import { describe, expect, it } from "vitest";
import { folder, STUDY } from "../support/folder.ts";

const FILES = { "s.yaml": STUDY, "o.csv": "reward,rooms,adults\n200,1,2\n110,1,2\n100,1,2\n" };

describe("a repeated flag", () => {
  it("adds to a list, and may repeat a value", async () => {
    const { json } = folder(FILES);
    const { offline, capacity, results } = await json(
      "backtest o.csv --capacity rooms=1 --capacity adults=4 --capacity rooms=1 --seed 2 --seed 2 " +
        "--resources rooms --resources adults,rooms --policy greedy --policy dual-descent greedy",
    );
    expect([offline, capacity]).toEqual([200, [1, 4]]);
    expect(results.map(({ policy }) => policy)).toEqual(["greedy", "dual-descent"]);
    const { params } = await json("replay s.yaml --cell n=30 --cell swing=0.5 --replication 2");
    expect(params).toEqual({ n: 30, swing: 0.5 });
  });

  it.each([
    ["solve o.csv --capacity 1 --capacity 4", "--capacity is given twice"],
    ["solve o.csv --capacity rooms=1 --capacity 4", "write each part as name=value"],
    ["solve o.csv --capacity *=1 --capacity rooms=1 --capacity Rooms=2", '"Rooms" is given twice'],
    ["backtest o.csv --capacity 1 --sample o.csv --sample s.yaml", "--sample is given twice"],
    ["schedule list --db a=1.db --db b=2.db", "--db is given twice"],
  ])("is refused in %s", async (line, message) => {
    const { code, err } = await folder(FILES).run(line);
    expect([code, err]).toEqual([2, expect.stringContaining(message)]);
  });

  it("overrides a key of --set, with a warning", async () => {
    const { code, out, err } = await folder(FILES).run(
      "run s.yaml --set n=5 --set seed=2 --set grid.n=7 --set seed=2 --threads 1 --format json",
    );
    expect([code, JSON.parse(out).results[0].params.n]).toEqual([0, 7]);
    expect(err.match(/.*replaces.*/g)).toEqual(["warning: --set grid.n=7 replaces --set n=5."]);
  });
});
