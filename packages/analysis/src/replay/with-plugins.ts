import { InputError, isFile, quote } from "@regretlab/base";
import { hasPlugin } from "@regretlab/simulation";
import { type PluginManifest, readPlugin, type Study } from "@regretlab/study";

export interface PluginSources {
  /** Those that the user named. */
  readonly files: readonly string[];
  /** Whether to run a file that only the store names. */
  readonly trustsStore: boolean;
  warn(note: string): void;
}

const namesIn = ({ policies, models }: PluginManifest): string[] =>
  [...policies, ...models].map(({ name }) => name);

/**
 * Loads the plug-ins with the hashes `needed`: from `files`, else from where they were. One that has
 * been edited since is taken as it stands, since adding a line and replaying is how it is mended.
 */
export function withPlugins(
  study: Study,
  needed: readonly string[],
  { files, trustsStore, warn }: PluginSources,
): Study {
  const given = files.map(readPlugin);
  let json = JSON.stringify(study);
  for (const before of study.plugins ?? []) {
    const { file, hash } = before;
    if (!needed.includes(hash) || hasPlugin(hash)) continue;
    const names = namesIn(before);
    const named = given.find((one) => namesIn(one).some((name) => names.includes(name)));
    if (!(named || trustsStore)) {
      throw new InputError(
        `${file}: this replay runs the plug-in's code; if you trust it, give it with --plugin FILE`,
      );
    }
    if (!(named || isFile(file))) {
      throw new InputError(`${file}: the study's plug-in is not there; give it with --plugin FILE`);
    }
    const now = named ?? readPlugin(file);
    if (now.hash === hash) continue;
    const gone = names.find((name) => !namesIn(now).includes(name));
    if (gone)
      throw new InputError(`${now.file}: it no longer has ${quote(gone)}; run the study again`);
    warn(`${now.file} has changed since the run, and is replayed as it stands.`);
    json = json.replaceAll(`"plugin":"${hash}"`, `"plugin":"${now.hash}"`);
  }
  return JSON.parse(json);
}
