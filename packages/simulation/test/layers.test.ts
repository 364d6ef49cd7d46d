import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

/** Each may import only from those before it, types included. */
const LAYERS = [
  "failure.ts",
  "math",
  "random",
  "formula",
  "plugins",
  "metrics",
  "model",
  "fluid",
  "policies",
  "engine",
  "theory",
  "replication.ts",
  "index.ts",
];

test("imports between the folders run one way", () => {
  const root = fileURLToPath(new URL("../src", import.meta.url));
  const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0]);
  expect(readdirSync(root).sort()).toEqual(LAYERS.toSorted());
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const upwards = files.flatMap((file) =>
    [...readFileSync(join(root, file), "utf8").matchAll(/from "(\.[^"]+)"/g)]
      .filter(([, path]) => layerOf(join(dirname(file), path)) > layerOf(file))
      .map(([, path]) => `${file} imports ${path}`),
  );
  expect(upwards).toEqual([]);
});
