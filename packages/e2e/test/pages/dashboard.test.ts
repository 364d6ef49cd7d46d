import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { visit } from "../support/browser.ts";
import { folder, fromRoot, records } from "../support/folder.ts";
import { kill, until } from "../support/servers.ts";
import { serving, TOKEN } from "../support/serving.ts";

const LABEL = "<img src=x onerror=alert(1)>";
const NAME = "<i>a/b</i> & c?";
const ENDLESS = `name: "${NAME}"
grid: { n: [300, 600] }
model: { capacity: n / 4, consumption: 1, reward: "uniform(0, 1)" }
policies: [{ name: greedy, label: "${LABEL}" }]
replications: 1000000
`;

const fixture = (name) => readFileSync(fromRoot(`packages/e2e/test/fixtures/${name}`));
const said = (page, words) => page.getByText(words).first().waitFor();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();

/** The first row of a table, by its columns' names. */
async function firstRow(table) {
  const [header, row] = await table.evaluate(({ rows }) =>
    [rows[0], rows[1]].map(({ cells }) => [...cells].map((cell) => cell.textContent.trim())),
  );
  return Object.fromEntries(header.map((name, at) => [name, row[at]]));
}

test("an open page follows a real run from no store on, and a label stays text", async () => {
  const here = folder({ "s.yaml": ENDLESS });
  const server = await serving(here.start("serve --port 0"));
  const { page, requests, errors } = await visit(server.url);
  await said(page, "There is no store");
  await said(page, "regretlab run study.yaml");
  expect(here.list()).toEqual(["s.yaml"]);

  // The run is held still while the page catches up, which keeps the test cheap.
  const run = here.start("run s.yaml --threads 1");
  const stored = async () =>
    Number(/stored.*\n.*,(\d+),\d+,\d+\n/.exec(await server.text("download?what=studies"))?.[1]);
  async function runPast(count) {
    run.child.kill("SIGCONT");
    await until(async () => (await stored()) > count);
    run.child.kill("SIGSTOP");
  }
  await runPast(100);
  await said(page, /about .* left/);
  await follow(page, NAME);

  const figure = page.locator("figure").first();
  const estimate = () => firstRow(page.locator("details table").first());
  await said(page, "still running");
  const [early, drawn] = [await estimate(), await figure.innerHTML()];
  await page.evaluate(() => Object.assign(window, { isSameLoad: true }));
  await runPast(2 * (await stored()));
  await until(async () => Number((await estimate()).replications) > 1.5 * early.replications);
  expect(Number((await estimate()).se)).toBeLessThan(Number(early.se));
  expect(await figure.innerHTML()).not.toBe(drawn);

  await kill(run);
  await said(page, "Run or submit the study again");
  await said(page, "To reproduce it");
  expect(await page.evaluate(() => window.isSameLoad)).toBe(true);
  expect([await page.textContent("h1"), early.policy]).toEqual([NAME, LABEL]);
  expect(await page.locator("svg text").allTextContents()).toContain(LABEL);
  expect(await page.locator("img, i").count()).toBe(0);

  await page.locator(".cells a").first().click();
  await follow(page, LABEL);
  await said(page, "Order by order");
  expect(await figure.textContent()).toContain(LABEL);
  expect(await page.locator("img, i").count()).toBe(0);
  expect(errors).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(server.url))).toEqual([]);

  await kill(server, "SIGTERM");
  await said(page, 'It goes on when "regretlab serve" is back');
});

test("a shared link leads through the token to the worst replication of an old store", async () => {
  const here = folder({ "regretlab.db": fixture("format-1.db") });
  const server = await serving(here.start(`serve --port 0 --token ${TOKEN}`), TOKEN);
  const { page } = await visit(`${server.url}cell?name=old&cell=n%3D200`);
  await page.getByLabel("Token").fill(TOKEN);
  await page.keyboard.press("Enter");

  const exported = String(fixture("old-study.csv"));
  const [worst] = records(exported)
    .filter(({ n, policy, regret }) => n === 200 && policy === "ahdla" && regret !== "")
    .sort((a, b) => b.regret - a.regret);
  await follow(page, "ahdla");
  await said(page, `ahdla, replication ${worst.replication}`);
  await said(page, `The regret is ${Number(worst.regret.toPrecision(6))}.`);
  await follow(page, "Next");
  await said(page, "101 to 200 of 200");
  expect(page.url()).not.toContain(TOKEN);

  const saved = page.waitForEvent("download");
  await follow(page, "Download every order as CSV");
  const orders = records(readFileSync(await (await saved).path(), "utf8"));
  const earned = orders.reduce((sum, one) => sum + (one.decision === "accept") * one.reward, 0);
  expect(earned).toBeCloseTo(worst.reward, 9);
  const shown = await firstRow(page.locator("table"));
  expect(shown.decision).toBe(orders[100].decision);
  for (const column of ["j", "reward", "a_2", "price_3", "stock_1"])
    expect(Number(shown[column])).toBe(Number(orders[100][column].toPrecision(6)));
  expect(await server.text("download?what=results&name=old")).toBe(exported);

  await follow(page, "Failures");
  await said(page, "it gives NaN");
  await follow(page, "ahdla");
  await said(page, "Mend the model");
  for (const [path, words] of [
    ["study?name=odl", 'Did you mean "old"?'],
    ["study", "check that it was copied whole"],
    ["cell?name=old&cell=n%3D21", "n may be 20, 200"],
    ["absent", "See the list of studies"],
  ]) {
    await page.goto(server.url + path);
    await said(page, words);
  }
  expect(readFileSync(join(here.path, "regretlab.db")).equals(fixture("format-1.db"))).toBe(true);
});
