// `node scripts/need.mjs redis chromium` installs those of the programs that are missing.
import { spawnSync } from "node:child_process";
import { find, PROGRAMS } from "./programs.mjs";

const INSTALLERS = {
  "apt-get": "apt-get update && apt-get install -y",
  dnf: "dnf install -y",
  apk: "apk add",
  zypper: "zypper --non-interactive install",
  brew: "brew install",
};

const succeeds = (line, stdio = "ignore") => spawnSync(line, { shell: true, stdio }).status === 0;

function install(program) {
  const { names, purpose, byHand, packages, setting } = PROGRAMS[program];
  function stop(advice) {
    console.error(`${purpose} need ${names[0]}. ${advice}`);
    process.exit(1);
  }
  if (setting && process.env[setting])
    stop(`${setting} is ${process.env[setting]}, which does not run. Correct it, or unset it.`);
  const manager = Object.keys(INSTALLERS).find((name) => succeeds(`command -v ${name}`));
  if (!manager) stop(byHand);
  const needsSudo = manager !== "brew" && process.getuid() !== 0;
  const command = `${INSTALLERS[manager]} ${packages[manager] ?? program}`;
  const line = needsSudo ? `sudo sh -c '${command}'` : command;
  const advice = `Install it with this line, then try again:\n\n  ${line}\n\nOr: ${byHand}`;
  if (needsSudo && !succeeds("sudo -n true")) stop(advice);
  console.error(`${names[0]} is missing, so it is being installed: ${line}`);
  if (!succeeds(line, ["ignore", 2, 2]) || !find(program)) stop(advice);
}

for (const program of process.argv.slice(2)) if (!find(program)) install(program);
