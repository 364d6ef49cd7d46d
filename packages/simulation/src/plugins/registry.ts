import type { ModelDefinition, PolicyDefinition } from "@regretlab/api";

/** A plug-in's code, as this thread holds it. */
export interface LoadedPlugin {
  readonly policies: readonly PolicyDefinition[];
  readonly models: readonly ModelDefinition[];
  /** The file and line at which an error was thrown, if that is known. */
  locate(error: unknown): string | undefined;
}

const loaded = new Map<string, LoadedPlugin>();

/** Batches name a plug-in by the hash of its source. */
export function registerPlugin(hash: string, plugin: LoadedPlugin): void {
  loaded.set(hash, plugin);
}

export function hasPlugin(hash: string): boolean {
  return loaded.has(hash);
}

export function getPlugin(hash: string): LoadedPlugin {
  const plugin = loaded.get(hash);
  if (!plugin) throw new Error(`The plug-in ${hash} is not loaded.`);
  return plugin;
}
