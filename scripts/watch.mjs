// Builds dist/ again whenever a package's source changes.
import { spawnSync } from "node:child_process";
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";

/** An editor's save, or a checkout, is many events. */
const QUIET_MS = 100;
const NOT_BUILT = /^(\..*|node_modules|test)$/;

function listFolders(folder) {
  const inside = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !NOT_BUILT.test(entry.name),
  );
  return [folder, ...inside.flatMap(({ name }) => listFolders(join(folder, name)))];
}

let watchers = [];
let timer;

function schedule(_event, name) {
  if (NOT_BUILT.test(name)) return;
  clearTimeout(timer);
  timer = setTimeout(build, QUIET_MS);
}

function build() {
  // Folders come and go. A recursive watch would also enter each package's node_modules.
  for (const watcher of watchers) watcher.close();
  watchers = listFolders("packages").map((folder) => watch(folder, schedule));
  const { status } = spawnSync(process.execPath, ["scripts/build.mjs"], { stdio: "inherit" });
  console.error(`${status === 0 ? "Built dist/." : "The build failed."} Waiting for a change.`);
}

build();
