import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folder, fromRoot } from "../support/folder.ts";

// Each store was written by the release of its format: old-study.yaml, run with 5 replications and
// then with 12. From format 2 on it also has a schedule and a submission. From format 3 on it has
// the run and the theory of old-extras.yaml, and a submission of that theory. From format 4 on it
// has a run and a schedule of old-file.yaml, and from format 7 on a run of old-scenarios.yaml.
// Never write one again.
const fixture = (name) => readFileSync(fromRoot(`packages/e2e/test/fixtures/${name}`));
const FORMATS = readdirSync(fromRoot("packages/store/src/migrations"))
  .filter((name) => name.endsWith(".sql"))
  .map((_, at) => at + 1);
const EXPORT = String(fixture("old-study.csv"));

describe.each(FORMATS)("a store of format %i", (format) => {
  const open = () =>
    folder({ "regretlab.db": fixture(`format-${format}.db`), "s.yaml": fixture("old-study.yaml") });

  test("opens whole", async () => {
    const here = open();
    expect(await here.out("export old")).toBe(EXPORT);
    expect(await here.json("status old")).toMatchObject({
      state: "done",
      failed: 21,
      runs: [{ computed: 50, settings: ["replications=5"] }, { computed: 70 }],
    });
  });

  test("is verified, as far as it has checksums", async () => {
    const { code, out, err } = await open().run("verify --format json");
    const { checked, unchecked, damaged } = JSON.parse(out);
    expect([code, damaged, format < 5 ? checked : unchecked]).toEqual([0, [], 0]);
    expect(err.includes("no checksum")).toBe(format < 5);
  });

  test.runIf(format >= 2)("keeps its pending work", async () => {
    const here = open();
    expect((await here.json("status later")).state).toBe("queued");
    expect((await here.json("schedule list")).schedules[0]).toMatchObject({
      name: "old",
      cron: "0 22 * * *",
      tz: "Europe/Berlin",
      until: "06:00",
      add: 12,
    });
  });

  test("is added to, with nothing computed again", async () => {
    const here = open();
    const { out } = await here.run("run s.yaml --set replications=13 --format json");
    expect(JSON.parse(out).computed).toBe(10);
  });
});

test("today's run exports the bytes of the old stores", async () => {
  const here = folder({ "s.yaml": fixture("old-study.yaml") });
  await here.run("run s.yaml");
  expect(await here.out("export old")).toBe(EXPORT);
});

describe.each(FORMATS.filter((format) => format >= 3))("the extras of format %i", (format) => {
  const open = () =>
    folder({
      "regretlab.db": fixture(`format-${format}.db`),
      "s.yaml": fixture("old-extras.yaml"),
    });

  test("keep their incumbents, and a submission its request for the theory", async () => {
    const here = open();
    expect((await here.json("results extras")).results).toMatchObject([
      { offline: { mean: 6.8 }, incumbent: { mean: 6.8 } },
    ]);
    expect((await here.json("status extras:theory")).state).toBe("queued");
  });

  test("give the same theory, with nothing computed again", async () => {
    const { out, err } = await open().run("theory s.yaml --format csv");
    expect(out).toBe(String(fixture("old-theory.csv")));
    expect(err).not.toContain("Computed");
  });
});

test.each(FORMATS.filter((format) => format >= 4))(
  "a store of format %i replays a model without its file",
  async (format) => {
    const here = folder({ "regretlab.db": fixture(`format-${format}.db`) });
    expect(await here.out("replay rows --replication 2 --format csv")).toBe(
      String(fixture("old-replay.csv")),
    );
  },
);

test.each(FORMATS.filter((format) => format >= 3))(
  "a report from format %i takes in the theory, and shows the text only if it was recorded",
  async (format) => {
    const here = folder({ "regretlab.db": fixture(`format-${format}.db`) });
    const page = await here.out("report extras --out -");
    expect(page).toContain("regretlab theory");
    expect(page).toContain("--radius 0.5");
    // In the store of format 4, an earlier release made these runs.
    expect(page.includes("was not recorded")).toBe(format < 5);
    expect(page.includes("offline: integer")).toBe(format >= 5);
    expect((await here.run("remove extras")).err).toContain('"extras" and "extras:theory"');
  },
);

test.each([3, 6])(
  "a store of format %i gains the metrics that a study asks for",
  async (format) => {
    const [old, fresh] = [{ "regretlab.db": fixture(`format-${format}.db`) }, {}].map((files) =>
      folder({ ...files, "s.yaml": fixture("old-study.yaml") }),
    );
    expect((await old.run("results old --metric leftover")).err).toContain(
      "was not recorded in 99 results",
    );
    const run = "run s.yaml --set metrics=leftover,stockout --format json";
    const [filled, computed] = await Promise.all([old.run(run), fresh.run(run)]);
    expect(JSON.parse(filled.out)).toEqual(JSON.parse(computed.out));
    expect(JSON.parse((await old.run(run)).out).computed).toBe(0);
    expect((await old.json("verify")).damaged).toEqual([]);
  },
);

test.each(FORMATS.filter((format) => format >= 7))(
  "a store of format %i keeps its metrics, scenarios and pilots",
  async (format) => {
    const names = ["old-scenarios.yaml", "old-rows.csv"];
    const files = Object.fromEntries(names.map((name) => [name, fixture(name)]));
    const here = folder({ ...files, "regretlab.db": fixture(`format-${format}.db`) });
    expect(await here.out("export scenarios")).toBe(String(fixture("old-scenarios.csv")));
    expect((await here.json("run old-scenarios.yaml")).computed).toBe(0);
  },
);
