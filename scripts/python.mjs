// Runs the Python of validation/oracle. Under node_modules, no linter and no commit sees its files.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ORACLE = fileURLToPath(new URL("../validation/oracle", import.meta.url));
const PREFIX = fileURLToPath(new URL("../node_modules/.python", import.meta.url));
const SPECIFICATION = join(ORACLE, "environment.yml");
const STAMP = join(PREFIX, "environment.yml");

const ADVICE = `The oracle in validation/oracle needs Python 3.11 or later, with NumPy, SciPy, ruff and mypy.
Either put micromamba on the PATH, which then installs them under node_modules, or install them
yourself and name that Python in PYTHON_BIN:

  python3 -m venv ~/regretlab-python
  ~/regretlab-python/bin/pip install PACKAGES
  export PYTHON_BIN=~/regretlab-python/bin/python`;

const succeeds = (program, words, stdio = "ignore") =>
  spawnSync(program, words, { stdio }).status === 0;

function stop(reason) {
  const pins = readFileSync(SPECIFICATION, "utf8").matchAll(/- (?!python)(\w+)=(.*)/g);
  const packages = Array.from(pins, ([, name, version]) => `"${name}==${version}.*"`).join(" ");
  console.error(`${reason}\n\n${ADVICE.replace("PACKAGES", packages)}`);
  process.exit(1);
}

function install() {
  if (!succeeds("micromamba", ["--version"])) stop("micromamba is not on the PATH.");
  console.error("Installing Python, ruff and mypy with micromamba. Later runs skip this.");
  rmSync(PREFIX, { recursive: true, force: true });
  const source = ["--override-channels", "--channel", "conda-forge", "--file", SPECIFICATION];
  const words = ["create", "--yes", "--quiet", "--prefix", PREFIX, ...source];
  if (!succeeds("micromamba", words, ["ignore", 2, 2])) stop("micromamba could not install them.");
  writeFileSync(STAMP, readFileSync(SPECIFICATION));
}

/** The path of a Python that has the oracle's packages. They are installed if they are missing. */
export function needPython() {
  const { PYTHON_BIN } = process.env;
  if (PYTHON_BIN) {
    if (succeeds(PYTHON_BIN, ["-c", "import mypy, numpy, ruff, scipy"])) return PYTHON_BIN;
    stop(`PYTHON_BIN is ${PYTHON_BIN}, which does not run or lacks a package.`);
  }
  if (!(existsSync(STAMP) && readFileSync(STAMP).equals(readFileSync(SPECIFICATION)))) install();
  return join(PREFIX, "bin/python");
}

/** Runs in the oracle's folder, and ends this process if Python fails. */
export function runPython(python, words, stdout = "inherit") {
  const cache = fileURLToPath(new URL("../node_modules/.cache", import.meta.url));
  const result = spawnSync(python, words, {
    cwd: ORACLE,
    env: {
      ...process.env,
      PYTHONDONTWRITEBYTECODE: "1",
      MYPY_CACHE_DIR: join(cache, "mypy"),
      RUFF_NO_CACHE: "true",
    },
    stdio: ["ignore", stdout, "inherit"],
    maxBuffer: Infinity,
  });
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result.stdout;
}
