import { hasPlugin } from "@regretlab/simulation";
import { InputError, quote, readPlugin, type Study } from "@regretlab/study";
import { warn } from "./output.ts";

/**
 * Loads a stored study's plug-ins from where they were. One that has been edited since is taken as
 * it stands, since adding a line and replaying is how a plug-in is mended.
 */
export function withPlugins(study: Study): Study {
  let json = JSON.stringify(study);
  for (const { file, hash, policies, models } of study.plugins ?? []) {
    if (hasPlugin(hash)) continue;
    const now = readPlugin(file);
    if (now.hash === hash) continue;
    const names = [...now.policies, ...now.models].map(({ name }) => name);
    const gone = [...policies, ...models].find(({ name }) => !names.includes(name));
    if (gone)
      throw new InputError(`${file}: it no longer has ${quote(gone.name)}; run the study again`);
    warn(`${file} has changed since the run, and is replayed as it stands.`);
    json = json.replaceAll(`"plugin":"${hash}"`, `"plugin":"${now.hash}"`);
  }
  return JSON.parse(json);
}
