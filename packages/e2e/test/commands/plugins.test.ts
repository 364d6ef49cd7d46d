import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cluster } from "../support/cluster.ts";
import { folder, fromRoot } from "../support/folder.ts";
import { kill } from "../support/servers.ts";

const MANUAL = readFileSync(fromRoot("docs/guides/plugins.md"), "utf8");

/** The manual's examples that start with a file's name. */
const EXAMPLES = Object.fromEntries(
  [...MANUAL.matchAll(/```\w+\n((?:\/\/|#) (\S+)\n[^`]*)```/g)].map(([, text, name]) => [
    name,
    text,
  ]),
);

const FAULTY = `import { definePolicy } from "regretlab";
const atThird = (name: string, act: () => void, hangAfter?: number) =>
  definePolicy({ name, hangAfter, start: () => ({ wants(_, { j }) { if (j === 3) act(); return true; } }) });
export default [
  atThird("throws", () => { throw new Error("boom"); }),
  atThird("exits", () => process.exit(0)),
  atThird("hangs", () => { for (;;); }, 0.2),
  atThird("prints", () => { console.log("noise"); process.stdout.write("noise"); }),
];`;

const studyOf = (policies) => `name: small
plugins: [faulty.ts]
grid: { n: 5 }
model: { capacity: 2, consumption: 1, reward: "uniform(0, 1)" }
policies: [${policies}]
replications: 3`;

const countsOf = ({ results }) =>
  Object.fromEntries(results.map((row) => [row.policy, [row.replications, row.failed]]));

describe.concurrent("plug-ins", () => {
  test("that fail leave the rest, and replay shows each failure again", async (context) => {
    const files = {
      "faulty.ts": FAULTY,
      "s.yaml": studyOf("throws, exits, hangs, prints, greedy"),
    };
    const { run, write, path } = folder(files, context.onTestFinished);
    const { code, out, err } = await run("run s.yaml --threads 1 --format json");
    expect([code, countsOf(JSON.parse(out))]).toEqual([
      1,
      { throws: [0, 3], exits: [0, 3], hangs: [0, 3], prints: [3, 0], greedy: [3, 0] },
    ]);
    const advice = [...err.matchAll(/replication 1: (.*)\n +regretlab (replay .*)/g)];
    expect(advice).toHaveLength(3);
    for (const [, message, command] of advice) {
      const replayed = await run(command);
      expect([replayed.code, replayed.err]).toEqual([1, expect.stringContaining(message)]);
      expect(replayed.out.match(/accept/g)).toHaveLength(2);
    }

    const text = FAULTY.replace('throw new Error("boom");', "");
    rmSync(join(path, "faulty.ts"));
    expect((await run("replay small --policy greedy")).code).toBe(0);
    write("moved.ts", text);
    const mended = await run(`${advice[0][2]} --plugin moved.ts`);
    expect([mended.code, mended.err]).toEqual([0, expect.stringContaining("has changed")]);
    write("faulty.ts", text);
    const again = JSON.parse((await run("run s.yaml --threads 1 --format json")).out);
    expect([again.computed, countsOf(again).throws]).toEqual([12, [3, 0]]);
  });

  test("serve backtest and policies, and a broken one is bad input", async (context) => {
    const files = { "faulty.ts": FAULTY, "broken.ts": "\n)", "o.csv": "reward,a\n1,1\n2,1\n3,1\n" };
    const { run, json } = folder(files, context.onTestFinished);
    const { code, out, err } = await run(
      "backtest o.csv --capacity 2 --plugin faulty.ts --format json --policy throws prints",
    );
    expect(err).toContain("throws failed: wants() at order 3 threw Error: boom (faulty.ts:5)");
    expect([code, JSON.parse(out).results]).toMatchObject([1, [{ decisions: "110", regret: 2 }]]);
    expect((await json("policies --plugin faulty.ts")).policies.at(-1).name).toBe("prints");
    expect(await run("policies --plugin broken.ts")).toEqual({
      code: 2,
      out: "",
      err: 'error: broken.ts:2: Unexpected ")"\n',
    });
  });

  test("of the manual run on workers that have them, to the local bits", async (context) => {
    const { here, elsewhere, worker, coordinator, logged, idle } = await cluster(context);
    const author = folder(EXAMPLES, context.onTestFinished);
    const small = "study.yaml --set n=30 --set replications=4";
    await author.out(`run ${small} --threads 1`);

    for (const [name, text] of Object.entries(EXAMPLES)) elsewhere.write(name, text);
    elsewhere.write("old.ts", `${EXAMPLES["reserve.ts"]}// another version`);
    await Promise.all([coordinator(), elsewhere.out(`submit ${small}`)]);
    const outdated = worker("--plugin old.ts --plugin regimes.ts");
    await logged(outdated, "it needs the plug-in with the hash");
    await kill(outdated, "SIGTERM");
    worker("--plugin reserve.ts --plugin regimes.ts");
    await elsewhere.out(`submit ${small}`);
    await idle();
    expect(await here.out("export study")).toBe(await author.out("export study"));
  });
});
