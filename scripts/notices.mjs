// Writes the licence of everything in dist/ that others wrote.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const RULE = "=".repeat(80);
const HEADER = `regretlab's dist folder contains the works below. Each group is followed by its licence.
It also contains SQLite, inside better-sqlite3, and the xoshiro128** generator of David Blackman
and Sebastiano Vigna. Both are in the public domain.`;

/** Works that no package's licence file covers, with their texts in scripts/licenses. */
const OTHER_WORKS = {
  fdlibm: "fdlibm, whose algorithms and constants regretlab's exp, log, sin and cos follow",
  "joe-kuo": "The Sobol direction numbers of Stephen Joe and Frances Y. Kuo",
};

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n").trimEnd();

function bundledFolders(metafiles) {
  return metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
}

function readLicense(folder) {
  const { name, version, license } = JSON.parse(read(join(folder, "package.json")));
  const own = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  // Some packages only name their licence.
  const standard = `scripts/licenses/${license}.txt`;
  if (own.length === 0 && !existsSync(standard)) {
    throw new Error(`${name} is bundled, but has no licence file. Put its text in ${standard}.`);
  }
  const files = own.length > 0 ? own.sort().map((file) => join(folder, file)) : [standard];
  return { work: `${name} ${version}`, text: files.map(read).join("\n\n") };
}

/** `sqlite` is the folder of the better-sqlite3 that is copied, and so is in no metafile. */
export function writeNotices(path, metafiles, sqlite) {
  // Its headers are compiled into SQLite's binaries. pnpm puts a dependency beside its package.
  const addon = join(dirname(realpathSync(sqlite)), "node-addon-api");
  const notices = [
    ...Array.from(new Set([...bundledFolders(metafiles), sqlite, addon]), readLicense),
    ...Object.entries(OTHER_WORKS).map(([file, work]) => ({
      work,
      text: read(`scripts/licenses/${file}.txt`),
    })),
  ].sort((a, b) => a.work.localeCompare(b.work, "en"));
  // Over a hundred packages of @stdlib share a few long texts.
  const worksByText = new Map();
  for (const { work, text } of notices) {
    worksByText.set(text, (worksByText.get(text) ?? new Set()).add(work));
  }
  const groups = Array.from(worksByText, ([text, works]) =>
    [RULE, ...works, RULE, "", text].join("\n"),
  );
  writeFileSync(path, `${[HEADER, ...groups].join("\n\n")}\n`);
}
