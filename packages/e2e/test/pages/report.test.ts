import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runSync } from "@regretlab/base";
import { Store } from "@regretlab/store";
import { parseStudy } from "@regretlab/study";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { writeFigures } from "../../../cli/src/output/figure-folder.ts";
import { visit } from "../support/browser.ts";
import { cluster, logOf } from "../support/cluster.ts";
import { folder, records, STUDY } from "../support/folder.ts";

const LABEL = `<img src=x onerror=alert(1)></svg></pre><script>alert(2)</script> & "it's"`;
const NAME = "<b>a study</b>";
/** Three horizons, and a reward that cannot be worked out in a few replications. */
const MARKED = STUDY.replace("small", JSON.stringify(NAME))
  .replace("slow", JSON.stringify(LABEL))
  .replace("[30, 60]", "[10, 20, 40]")
  .replace("reward: ", "reward: sqrt(uniform(-0.002, 1)) + ");

describe("a report", () => {
  const endings = [];
  afterAll(() => Promise.all(endings.map((end) => end())));
  const here = folder({ "s.yaml": MARKED }, (end) => endings.push(end));
  const read = (name) => readFileSync(join(here.path, name), "utf8");
  const address = (name) => pathToFileURL(join(here.path, name)).href;
  let ran = null;
  beforeAll(async () => {
    ran = await here.run("run s.yaml --db my.db --threads 1");
    await here.out(["report", NAME, "--db", "my.db", "--out", "r.html", "--figures", "plots/new"]);
  });

  test("is what a run ends by pointing to", () => {
    expect(ran.err.trimEnd().split("\n").at(-1)).toBe(
      `To see the report: regretlab report '${NAME}' --db my.db`,
    );
  });

  test("opens in Chromium with no request and no error, and keeps a label as text", async () => {
    const viewport = { width: 380, height: 800 };
    const { page, requests, errors } = await visit(address("r.html"), {
      viewport,
      colorScheme: "dark",
    });
    expect([requests, errors]).toEqual([[address("r.html")], []]);
    expect(await page.locator("script, img, b").count()).toBe(0);
    expect(await page.textContent("h1")).toBe(NAME);
    for (const place of [".findings", "#figure-regret", "#table-estimates"]) {
      expect(await page.textContent(place), place).toContain(LABEL);
    }
    expect(await page.textContent("pre.study")).toBe(MARKED);
    expect(await page.textContent(".warning")).toContain("failed results");
    expect(await page.textContent("#failures")).toContain("regretlab replay");
    expect(await page.textContent("#absent")).toContain("regretlab theory s.yaml --db my.db");
    const look = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      ground: getComputedStyle(document.body).backgroundColor,
    }));
    // The style got past the policy, and nothing sticks out sideways.
    expect(look).toEqual({ width: 380, ground: "rgb(20, 23, 28)" });
  });

  test("has each figure as an SVG document, with its data beside it", async () => {
    const names = readdirSync(join(here.path, "plots/new"));
    const plots = names.filter((name) => name.endsWith(".svg"));
    expect(plots.length).toBe(read("r.html").match(/<figure/g).length);
    expect(names).toEqual(expect.arrayContaining(plots.map((name) => name.replace(/svg$/, "csv"))));
    const url = address(`plots/new/${plots.find((name) => name.endsWith("-regret.svg"))}`);
    const { page, requests, errors } = await visit(url);
    expect([requests, errors]).toEqual([[url], []]);
    expect(await page.locator("script, img, parsererror").count()).toBe(0);
    expect(await page.textContent(":root")).toContain("</script>");
  });

  test("plots the numbers that results prints, to the last bit", async () => {
    const { results } = await here.json(["results", NAME, "--db", "my.db"]);
    const name = readdirSync(join(here.path, "plots/new")).find((one) =>
      one.endsWith("-regret.csv"),
    );
    const plotted = records(read(`plots/new/${name}`)).filter(({ policy }) => policy === "ahdla");
    const printed = results.filter(({ policy }) => policy === "ahdla");
    expect(plotted).toHaveLength(6);
    for (const { params, regret } of printed) {
      const { mean: value, low, high } = regret;
      expect(plotted).toContainEqual(expect.objectContaining({ ...params, value, low, high }));
    }
  });

  test("has no label that is clipped or overlaps another, and needs no script", async () => {
    const { page } = await visit(address("r.html"), { javaScriptEnabled: false });
    for (const width of [360, 1200]) {
      await page.setViewportSize({ width, height: 800 });
      const panels = await page.evaluate(() =>
        [...document.querySelectorAll(".rl-panels > svg")]
          .filter((svg) => svg.checkVisibility())
          .map((svg) =>
            [svg, ...svg.querySelectorAll("text")].map((one) => ({
              text: one.textContent,
              ...one.getBoundingClientRect().toJSON(),
            })),
          ),
      );
      expect(panels.length).toBeGreaterThan(20);
      const across = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = (a, b) => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      // A line's box is taller than its letters.
      const faulty = panels.flatMap(([frame, ...labels]) =>
        labels.filter(
          (one, at) =>
            across(one, frame) < one.width - 3 ||
            down(one, frame) < one.height - 3 ||
            labels.slice(0, at).some((other) => across(one, other) > 1 && down(one, other) > 4),
        ),
      );
      expect(faulty).toEqual([]);
    }
  });

  test("never takes the place of the store or the study, and says what to do without results", async () => {
    symlinkSync("my.db", join(here.path, "store.html"));
    symlinkSync("s.yaml", join(here.path, "study.html"));
    for (const [flags, cause] of [
      ["--db my.db --out store.html", "it is a store"],
      ["--db my.db --out study.html", "it is the study file"],
      ["--db none.db", '"regretlab run s.yaml --db none.db" computes them'],
    ]) {
      const subject = flags.includes("--out") ? NAME : "s.yaml";
      const { code, err } = await here.run(["report", subject, ...flags.split(" ")]);
      expect([code, err]).toEqual([2, expect.stringContaining(cause)]);
    }
    expect(read("s.yaml")).toBe(MARKED);
  });
});

test("with no results, or only failures, the page says what to do next", async () => {
  const study = STUDY.replace("[30, 60]", "10").replace("replications: 40", "replications: 2");
  const here = folder({ "s.yaml": study.replace("reward: ", "reward: sqrt(uniform(-2, -1)) + ") });
  await here.run("run s.yaml --threads 1");
  const store = Store.open(join(here.path, "regretlab.db"));
  const text = study.replace("small", "empty");
  runSync(
    store.startRun(parseStudy(text, "e.yaml"), {
      file: "e.yaml",
      text,
      settings: [],
      versions: {},
    }),
  );
  store.close();
  for (const [name, place, advice] of [
    [
      "empty",
      "#findings",
      /0 of 12 results.*To finish it: regretlab run e\.yaml.*no estimate yet/s,
    ],
    ["small", "main", /every replication failed.*it gives NaN.*regretlab replay small --cell/s],
  ]) {
    await here.out(["report", name]);
    const { page, errors } = await visit(pathToFileURL(join(here.path, `${name}.html`)).href);
    expect(await page.textContent(place)).toMatch(advice);
    expect([errors, await page.locator("figure").count()]).toEqual([[], 0]);
  }
});

test("a model from a file is reported as it was run, though its files are gone", async () => {
  const text = "model: { file: o.csv, capacity: 2 }\npolicies: [greedy]\nreplications: 5\n";
  const here = folder({ "s.yaml": text, "o.csv": "reward,seats\n1,1\n2,1\n3,1\n4,1\n" });
  await here.out("run s.yaml --threads 1");
  for (const name of ["s.yaml", "o.csv"]) rmSync(join(here.path, name));
  const page = await here.out("report s --out -");
  expect(page).toContain(text);
  expect(page).toMatch(/as it was run.*You also need the data file/);
});

test("a study that has only its design gets a report, named after it", async () => {
  const design = "sensitivity: { points: 8, ranges: { swing: [0, 1] } }\n";
  const here = folder({ "s.yaml": STUDY.replace("replications: 40", "replications: 2") + design });
  const { err } = await here.run("sensitivity s.yaml --set n=10 --threads 1");
  await here.out(/To see the report: regretlab (.*)/.exec(err)[1]);
  const page = readFileSync(join(here.path, "small+sensitivity.html"), "utf8");
  expect(page).toContain("Sobol indices");
  expect(page).toContain("regretlab sensitivity s.yaml --set n=10");
  expect(page).toContain("regretlab run s.yaml --set n=10");
});

test("a folder of figures loses our stale files, and none of the user's", async () => {
  const said = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  const here = folder({ "s-notes.svg": "mine" });
  const draw = (stem, ids, text = "<svg/>") =>
    writeFigures(
      here.path,
      stem,
      ids.map((id) => ({ id, svg: () => text, data: [["x"], [1]] })),
    );
  const read = (name) => readFileSync(join(here.path, name), "utf8");
  await draw("other", ["a"]);
  await draw("s", ["a", "b", "c"]);
  here.write("s-c.svg", "edited");
  await draw("s", ["a"], "<svg>new</svg>");
  const kept = ["other-a.csv", "other-a.svg", "s-a.csv", "s-a.svg", "s-c.svg", "s-notes.svg"];
  expect(here.list().filter((name) => !name.startsWith("."))).toEqual(kept);
  expect(said.mock.calls.join()).toContain("s-c.svg is out of date");
  await expect(draw("s", ["a", "notes"])).rejects.toThrow(
    "s-notes.svg is not as regretlab wrote it",
  );
  expect(["s-a.svg", "s-c.svg", "s-notes.svg"].map(read)).toEqual([
    "<svg>new</svg>",
    "edited",
    "mine",
  ]);
  said.mockRestore();
});

test("a scheduled run leaves its report, also with failures, and one in the way stops nothing", async (context) => {
  const { here, worker, coordinator, logged } = await cluster(
    context,
    MARKED.replace("[10, 20, 40]", "20").replace("[0, 0.5]", "0"),
  );
  const reports = join(here.path, "morning");
  mkdirSync(reports);
  here.write("morning/taken.html", "mine");
  worker();
  const service = await coordinator("--reports morning");
  const add = (name) =>
    here.out(["schedule", "add", "s.yaml", "--cron", "*/3 * * * * *", "--set", `name=${name}`]);
  await Promise.all([add("taken"), add("../out")]);
  await logged(service, "taken.html is not a report");
  await logged(service, "The report of");
  service.child.kill("SIGTERM");
  expect((await service.ended).code).toBe(0);
  const { report } = logOf(service).find(({ msg }) => msg.startsWith("The report of"));
  expect(report).toMatch(/\/morning\/_out-\w+\.html$/);
  expect(readFileSync(report, "utf8")).toMatch(/failed results.*the study as it was run/s);
  expect(readFileSync(join(reports, "taken.html"), "utf8")).toBe("mine");
});
