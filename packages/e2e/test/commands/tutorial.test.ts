import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, fromRoot } from "../support/folder.ts";

test("the tutorial on backtesting shows what its commands print and write", async () => {
  const page = readFileSync(fromRoot("docs/guides/backtesting.md"), "utf8").replace(/\\\n +/g, "");
  const here = folder({});
  cpSync(fromRoot("docs/guesthouse"), here.path, { recursive: true });
  const sessions = [...page.matchAll(/```console\n\$ regretlab (.*)\n([^`]*)```/g)];
  expect(sessions).toHaveLength(4);
  const lines = (text) => text.split("\n").sort();
  for (const [, line, shown] of sessions) {
    const { out, err } = await here.run(line);
    expect(lines(err + out)).toEqual(lines(shown));
  }
  const files = ["2025.csv", "decisions.csv"].map((name) => join(here.path, name));
  for (const [at, [, shown]] of [...page.matchAll(/```csv\n([^`]*)```/g)].entries()) {
    expect(lines(readFileSync(files[at], "utf8"))).toEqual(expect.arrayContaining(lines(shown)));
  }
});
