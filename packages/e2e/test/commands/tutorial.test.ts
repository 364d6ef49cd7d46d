import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, fromRoot } from "../support/folder.ts";

const OMISSION = "...";
const PROGRESS = /^[\d,]+ of [\d,]+ results/;

const readPage = (path) => readFileSync(fromRoot(path), "utf8").replace(/\\\n +/g, "");

const codeBlocks = (page) =>
  [...page.matchAll(/^```(\w+)\n([^`]*)```/gm)].map(([, language, text]) => ({ language, text }));

/** Drops what depends on the machine. Sorts, because the order between two pipes is lost. */
const comparableLines = (text) =>
  text
    .split("\n")
    .filter((line) => !PROGRESS.test(line))
    .map((line) =>
      line
        .replace(/ on \d+ threads?\.$/, " on THREADS.")
        .replace(/^(Computed [\d,]+ results) in .*/, "$1 in TIME."),
    )
    .sort();

async function checkSession(here, text) {
  const [, command, printed] = /^\$ regretlab (.*?)\n(.*)/s.exec(text);
  const { code, out, err } = await here.run(command);
  expect(code, err).toBe(printed.startsWith("error:") ? 2 : 0);
  const actual = comparableLines(err + out);
  const shown = comparableLines(printed);
  const excerpt = shown.filter((line) => line !== OMISSION);
  expect(actual).toEqual(shown.includes(OMISSION) ? expect.arrayContaining(excerpt) : shown);
}

/** Does what a reader would: saves each study, and runs each command. Counts the sessions. */
async function follow(page, here) {
  const blocks = codeBlocks(page);
  for (const { language, text } of blocks) {
    if (language === "yaml") here.write(/^# (\S+)/.exec(text)[1], text);
    if (language === "sh") await here.out(text.trim().replace(/^regretlab /, ""));
    if (language === "console") await checkSession(here, text);
  }
  return blocks.filter(({ language }) => language === "console").length;
}

test("the tutorial leads from an empty folder to the files that it names", async () => {
  const page = readPage("docs/tutorial.md");
  const here = folder({});
  expect(await follow(page, here)).toBe(6);
  const named = page.match(/(?<=`)[\w/-]+\.(svg|csv|html|db)(?=`)/g);
  expect(named).toContain("figures/rising-regret.svg");
  expect(named.filter((name) => !existsSync(join(here.path, name)))).toEqual([]);
});

test("the guide to backtesting shows what its commands print and write", async () => {
  const page = readPage("docs/guides/backtesting.md");
  const here = folder({});
  cpSync(fromRoot("docs/guesthouse"), here.path, { recursive: true });
  expect(await follow(page, here)).toBe(4);
  const [log, decisions] = codeBlocks(page)
    .filter(({ language }) => language === "csv")
    .map(({ text }) => expect.arrayContaining(text.split("\n")));
  expect(here.read("2025.csv").split("\n")).toEqual(log);
  expect(here.read("decisions.csv").split("\n")).toEqual(decisions);
});
