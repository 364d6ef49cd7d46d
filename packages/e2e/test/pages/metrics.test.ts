import { expect, test } from "vitest";
import { folder, records } from "../support/folder.ts";
import { serving } from "../support/serving.ts";

const ODD = `l'été "a" & <b>`;
const STUDY = `name: s
grid: { n: 20 }
metrics: [accepted, { score: regret + violation }]
scenarios:
  "007": { model: { reward: 1, consumption: 1, overspend: false } }
  ${JSON.stringify(ODD)}: {}
model:
  instance: { d: "uniform(0.2, 0.3)" }
  capacity: d * n
  consumption: uniform(0, 2)
  reward: uniform(0, 1)
  overspend: true
policies: [{ name: dual-descent, step: { tune: [0.001, 0.002] } }, ahdla]
replications: 10
`;

const ESCAPED = "l&#39;été &quot;a&quot; &amp; &lt;b&gt;";
const cellName = (scenario) => `scenario\u00A0=\u00A0${scenario}, n\u00A0=\u00A020`;

/** The address of a page's first link with this text. */
function href(page, text) {
  const links = [...page.matchAll(/<a href="\/([^"]*)"[^>]*>([^<]*)<\/a>/g)];
  return links.find(([, , own]) => own === text)[1].replaceAll("&amp;", "&");
}

test("the dashboard follows a metric and a scenario's name to the replay of a tuned policy", async () => {
  const here = folder({ "s.yaml": STUDY });
  const { results } = JSON.parse(await here.out("run s.yaml --threads 1 --format json"));
  const { shows, text } = await serving(here.start("serve --port 0"));

  const first = await shows("study?name=s", "separate pilot replications");
  expect(first).toMatch(
    /<div class="warning"><p>[^<]*ties: split[^<]*ahdla \S+ at scenario=007,n=20</,
  );
  const study = await shows(href(first, "accepted"), "mean accepted is");
  const tied = await shows(
    href(study, cellName("007")),
    '<div class="warning"><p>Rows in which ties',
  );
  expect(tied).toContain(`<h1>${cellName("007")}</h1>`);
  const cell = await shows(href(study, cellName(ESCAPED)), "smallest accepted");

  const own = records(await text("download?what=results&name=s")).slice(20, 30);
  const fewest = own.find(({ accepted }) => own.every((other) => accepted <= other.accepted));
  const [worst] = records(await text(href(cell, "Download as CSV")));
  expect(worst).toMatchObject({ replication: fewest.replication, accepted: fewest.accepted });

  const chosen = `step\u00A0=\u00A0${results[2].tuned.step}, which tuning chose`;
  const replay = await shows(href(cell, "dual-descent"), chosen);
  expect(fewest.regret).toBeLessThan(0);
  expect(Number(/The regret is <b>(.*?)</.exec(replay)[1])).toBeCloseTo(fewest.regret, 4);
  const orders = records(await text(href(replay, "Download every order as CSV")));
  expect(orders.at(-1).stock_1).toBeLessThan(0);
  // The line of even use falls from the capacity that was drawn. On a page, y counts downwards.
  const [, from, to] =
    /id="figure-replay-stock".*?rl-wide.*?class="line".*?d="M[\d.]+,([\d.]+)L[\d.]+,([\d.]+)"/s.exec(
      replay,
    );
  expect(Number(from)).toBeLessThan(Number(to));

  await shows("study?name=s&metric=scor", "Did you mean &quot;score&quot;?");
  await shows("cell?name=s&cell=n%3D20&metric=a%20b", "which is no metric&#39;s name");
});
