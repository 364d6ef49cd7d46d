// Tries each way of docs/guides/installing.md on the last commit, for each Node and npm that is named:
// `node scripts/installs.mjs 11 12 /opt/node24/bin/node`. It needs npm's registry.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const output = (program, ...words) => execFileSync(program, words, { encoding: "utf8" }).trim();

const words = process.argv.slice(2);
const numbers = words.filter((word) => /^[\d.]+$/.test(word));
const paths = words.filter((word) => !numbers.includes(word)).map((path) => resolve(path));
const npms = numbers.length > 0 ? numbers : ["10", "11", "12"];
const nodes = (paths.length > 0 ? paths : [process.execPath]).map((path) => ({
  path,
  version: output(path, "--version"),
  isRecent: Number(output(path, "--print", "process.versions.napi")) >= 10,
}));

const scratch = mkdtempSync(join(tmpdir(), "regretlab-installs-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const source = join(scratch, "source");
output("git", "clone", "--quiet", root, source);

function documented(line) {
  if (!read("docs/guides/installing.md").includes(`\`${line}\``))
    throw new Error(`not documented: ${line}`);
  return line.replace("https://HOST/PATH/regretlab.git", pathToFileURL(source).href);
}

/** A plug-in in TypeScript needs esbuild, and a cluster BullMQ. Both bring install scripts. */
const works = (command) => `cd "$(mktemp -d "$HERE/use-XXXXXX")"
  ${command} init plug-in
  ${command} run plug-in.yaml --set n=20 --set replications=2 --threads 1
  ${command} results plug-in.yaml | grep regret
  cd "$(dirname "$(realpath "$(command -v ${command})")")"
  node --input-type=module --eval 'await import("bullmq")'`;

const TARBALL = `regretlab-${JSON.parse(read("package.json")).version}.tgz`;
const CLONE = `git clone --quiet "${source}" .`;
const FETCH = `cp ../pack/${TARBALL} .`;
const LOCAL = '"$HERE/node_modules/.bin/regretlab"';
const [, buildStage] = read("infra/Dockerfile").split(/^FROM .*/m);
const IMAGE = [
  ...buildStage.match(/(?<=^RUN ).*/gm).map((line) => `sh -c '${line}'`),
  works("/opt/regretlab/bin/regretlab"),
].map((line) => line.replace(/\/opt\/regretlab/g, '"$HERE"/opt'));

const WAYS = {
  pack: [CLONE, documented("npm pack")],
  project: [FETCH, "npm init -y", documented(`npm install ./${TARBALL}`), "npm ci", works(LOCAL)],
  global: [FETCH, documented(`npm install --global ./${TARBALL}`), works("regretlab")],
  git: [
    "npm init -y",
    documented("npm install --allow-git=root git+https://HOST/PATH/regretlab.git"),
    works(LOCAL),
  ],
  checkout: [CLONE, "npm start", documented("npm link"), works("regretlab")],
};
// The image has a recent Node.
const RECENT_WAYS = {
  "image-from-checkout": [CLONE, ...IMAGE],
  "image-from-tarball": [`tar -xzf ../pack/${TARBALL} --strip-components=1`, ...IMAGE],
};

/** All that a recent Node gets on its PATH: no compiler, make or Python. */
const TOOLS = "sh env git cp tar gzip grep sed uname dirname realpath mktemp".split(" ");

function makePath(bin, node, npm) {
  const prefix = join(scratch, `npm-${npm}`);
  if (!existsSync(prefix)) output("npm", "install", "--silent", "--prefix", prefix, `npm@${npm}`);
  mkdirSync(bin, { recursive: true });
  symlinkSync(node.path, join(bin, "node"));
  symlinkSync(join(prefix, "node_modules/npm/bin/npm-cli.js"), join(bin, "npm"));
  for (const tool of TOOLS) symlinkSync(output("which", tool), join(bin, tool));
  return node.isRecent ? bin : `${bin}:${process.env.PATH}`;
}

/** Without what `npm run` adds, which would point the npm under test at this checkout. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_better_sqlite3)/.test(name)),
);

function attempt(label, folder, path, lines) {
  const prefix = `${folder}-global`;
  mkdirSync(folder, { recursive: true });
  const { status, stdout, stderr } = spawnSync("sh", ["-exc", lines.join("\n")], {
    cwd: folder,
    env: { ...inherited, HERE: folder, PATH: `${prefix}/bin:${path}`, npm_config_prefix: prefix },
    encoding: "utf8",
  });
  console.log(`${status === 0 ? "ok    " : "FAILED"}  ${label}`);
  if (status === 0) return;
  console.error(stdout + stderr);
  process.exitCode = 1;
}

for (const node of nodes) {
  // npm 12 does not support an older Node.
  for (const npm of npms.filter((version) => node.isRecent || Number.parseInt(version, 10) < 12)) {
    const folder = join(scratch, "trial");
    const path = makePath(join(folder, "bin"), node, npm);
    const label = `Node ${node.version}, npm ${npm}`;
    for (const [way, lines] of Object.entries({ ...WAYS, ...(node.isRecent && RECENT_WAYS) })) {
      attempt(`${label}: ${way}`, join(folder, way), path, lines);
    }
    for (const other of nodes.filter((one) => one !== node && one.isRecent)) {
      const otherPath = makePath(join(folder, other.version), other, npm);
      const lines = [works("regretlab")];
      attempt(
        `${label}: global, run by ${other.version}`,
        join(folder, "global"),
        otherPath,
        lines,
      );
    }
    rmSync(folder, { recursive: true });
  }
}
