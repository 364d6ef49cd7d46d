// Each kind of figure. The snapshots open in a browser, so look at one before you update it.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../support/folder.ts";
import { serving } from "../support/serving.ts";
import { FILES } from "./studies.ts";

const expectSvg = (svg, name) =>
  expect.soft(svg.replaceAll("><", ">\n<")).toMatchFileSnapshot(`__snapshots__/${name}.svg`);

test.for([
  ["grid", "run grid.yaml", 8],
  ["paths", "theory paths.yaml", 7],
  ["ranges", "sensitivity ranges.yaml", 1],
  ["integer", "run integer.yaml", 4],
])("the figures of %s", async ([name, line, count]) => {
  const here = folder(FILES);
  await here.run(`${line} --threads 1`);
  await here.out(`report ${name} --figures figures`);
  const files = readdirSync(join(here.path, "figures")).filter((file) => file.endsWith(".svg"));
  expect(files).toHaveLength(count);
  for (const file of files) await expectSvg(here.read(`figures/${file}`), file.slice(0, -4));
});

test("the figures of a replay, as the dashboard shows them", async () => {
  const here = folder(FILES);
  await here.out("run pair.yaml --threads 1");
  const { shows } = await serving(here.start("serve --port 0"));
  const path = "replay?name=pair&cell=n%3D20&policy=single-sample&replication=1";
  const figures = (await shows(path, "figure-replay")).match(/<figure.*?<\/figure>/gs).join("\n");
  await expect(figures.replaceAll("><", ">\n<")).toMatchFileSnapshot("__snapshots__/replay.html");
});
