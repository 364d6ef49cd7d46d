// The tests start a redis-server of their own. This installs the program where it is missing.
import { spawnSync } from "node:child_process";

const INSTALLERS = {
  "apt-get": "apt-get update && apt-get install -y redis-server",
  dnf: "dnf install -y redis",
  apk: "apk add redis",
  zypper: "zypper --non-interactive install redis",
  brew: "brew install redis",
};

const succeeds = (line, stdio = "ignore") => spawnSync(line, { shell: true, stdio }).status === 0;
const hasRedis = () => succeeds("redis-server --version");

function stop(advice) {
  console.error(`The cluster's tests need redis-server. ${advice}`);
  process.exit(1);
}

if (!hasRedis()) {
  const manager = Object.keys(INSTALLERS).find((name) => succeeds(`command -v ${name}`));
  if (!manager) stop("Install Redis 6 or later, and put redis-server on the PATH.");
  const needsSudo = manager !== "brew" && process.getuid() !== 0;
  const line = needsSudo ? `sudo sh -c '${INSTALLERS[manager]}'` : INSTALLERS[manager];
  const advice = `Install it with this line, then try again:\n\n  ${line}\n`;
  if (needsSudo && !succeeds("sudo -n true")) stop(advice);
  console.error(`redis-server is missing, so it is being installed: ${line}`);
  if (!succeeds(line, ["ignore", 2, 2]) || !hasRedis()) stop(advice);
}
