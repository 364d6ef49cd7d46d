import { cpSync, existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Where Node would find `name` from `folder`. */
function find(name, folder) {
  const place = join(folder, "node_modules", name);
  if (existsSync(place)) return realpathSync(place);
  return dirname(folder) === folder ? undefined : find(name, dirname(folder));
}

/**
 * Copies what the package in `root` declares, and what that declares, into `project`, laid out as
 * npm would. npm then has nothing to fetch or compile, and no link leads back to the repository.
 */
export function copyDependencies(root, project) {
  const waiting = [[root, project]];
  for (const [from, to] of waiting) {
    const { dependencies, optionalDependencies } = manifestOf(from);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const source = find(name, from);
      const present = find(name, to);
      if (!source || (present && manifestOf(present).version === manifestOf(source).version))
        continue;
      const place = join(present ? to : project, "node_modules", name);
      const filter = (path) => basename(path) !== "node_modules";
      cpSync(source, place, { recursive: true, filter });
      waiting.push([source, place]);
    }
  }
}
