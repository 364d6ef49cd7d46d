// The programs that the tests start: where each is looked for, and its package in each system.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const PROGRAMS = {
  redis: {
    names: ["redis-server"],
    purpose: "The cluster's tests",
    byHand: "Install Redis 6 or later, and put redis-server on the PATH.",
    packages: { "apt-get": "redis-server" },
  },
  chromium: {
    names: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    places: [
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ],
    setting: "CHROME_BIN",
    purpose: "The tests of the report and the dashboard",
    byHand: "Install Chromium or Chrome, and put it on the PATH or its path in CHROME_BIN.",
    packages: { brew: "--cask google-chrome" },
  },
};

// Ubuntu's chromium-browser can be a stub that only says how to install the real one.
const runs = (path) =>
  existsSync(path) && spawnSync(path, ["--version"], { stdio: "ignore" }).status === 0;

/** The program's full path, or undefined. A path in its setting is the only one tried. */
export function find(program) {
  const { names, places = [], setting } = PROGRAMS[program];
  if (setting && process.env[setting]) return [resolve(process.env[setting])].find(runs);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => resolve(join(folder, name))));
  return [...onPath, ...places].find(runs);
}
