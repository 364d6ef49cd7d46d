// The rules of docs/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../support/folder.ts";

const read = (path) => readFileSync(fromRoot(path), "utf8");
const PACKAGES = readdirSync(fromRoot("packages")).filter((name) => name !== "e2e");
const sourcesOf = (name) =>
  readdirSync(fromRoot(`packages/${name}/src`), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `packages/${name}/src/${file}`);
const importsOf = (name) =>
  sourcesOf(name).flatMap((file) => read(file).match(/(?<=from "@regretlab\/)\w+/g) ?? []);

test.each(PACKAGES)("%s imports only packages that the architecture lists below it", (name) => {
  const listed = read("docs/architecture.md").match(/(?<=^\| \*\*)\w+(?=\*\* \|)/gm);
  expect(listed).toContain(name);
  const below = listed.slice(listed.indexOf(name) + 1);
  expect(importsOf(name).filter((other) => !below.includes(other))).toEqual([]);
});

test("the report reads no store, and simulates nothing", () => {
  expect(importsOf("report")).toContain("analysis");
  expect(importsOf("report").filter((name) => /store|simulation|lp/.test(name))).toEqual([]);
});

test("no folder has over 20 source files, apart from the lists and the solver", () => {
  const folders = PACKAGES.flatMap(sourcesOf).map((file) => dirname(file));
  const crowded = folders.filter((one) => folders.filter((other) => other === one).length > 20);
  expect(crowded.filter((one) => !/(commands|policies|lp\/src)$/.test(one))).toEqual([]);
});
