import { SourceMap } from "node:module";
import type { ModelDefinition, PolicyDefinition } from "@regretlab/api";
import { InputError } from "@regretlab/base";
import {
  describeFault,
  describeModel,
  describePolicy,
  InvalidValue,
  isFailure,
  kindOf,
  modelManifest,
  policyManifest,
  registerPlugin,
  retryHangs,
  withWatchdog,
} from "@regretlab/simulation";
import * as z from "zod";
import { type CompiledPlugin, compilePlugin } from "./compile.ts";
import { runModule } from "./run-module.ts";

const LOADING_SECONDS = 20;

/** All that a study needs to know of a plug-in. A coordinator gets this, and never the code. */
export const pluginManifest = z.object({
  file: z.string(),
  hash: z.string().regex(/^[\da-f]{16}$/),
  policies: z.array(policyManifest),
  models: z.array(modelManifest),
});
export type PluginManifest = z.output<typeof pluginManifest>;

const loaded = new Map<string, { plugin: CompiledPlugin; manifest: PluginManifest }>();

/** Every plug-in that this process has read, for its threads. */
export function compiledPlugins(): CompiledPlugin[] {
  return [...loaded.values()].map(({ plugin }) => plugin);
}

export function readPlugin(file: string): PluginManifest {
  const plugin = compilePlugin(file);
  return { ...loadPlugin(plugin, file), file: plugin.file };
}

/** Runs the plug-in's top level, once for each thread, and registers what it exports. */
export function loadPlugin(plugin: CompiledPlugin, shown = plugin.file): PluginManifest {
  const { file, hash } = plugin;
  const before = loaded.get(hash);
  if (before) return before.manifest;
  const locate = createLocator(plugin);
  try {
    const exported = retryHangs(() =>
      withWatchdog(
        () => runModule(plugin),
        LOADING_SECONDS,
        () => "loading it",
      ),
    );
    const ofKind = (kind: string): unknown[] => exported.filter((one) => kindOf(one) === kind);
    const policies = ofKind("policy") as PolicyDefinition[];
    const models = ofKind("model") as ModelDefinition[];
    if (policies.length + models.length === 0) {
      throw new InputError(
        `${shown}: it exports nothing made by definePolicy or defineModel, from "regretlab"`,
      );
    }
    const manifest = {
      file,
      hash,
      policies: policies.map(describePolicy),
      models: models.map(describeModel),
    };
    registerPlugin(hash, { policies, models, locate });
    loaded.set(hash, { plugin, manifest });
    return manifest;
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (isFailure(error))
      throw new InputError(`${shown}: it took over ${LOADING_SECONDS} s to load`);
    const where = error instanceof InvalidValue ? shown : `${shown}: loading it`;
    throw new InputError(describeFault(error, where, locate(error)));
  }
}

/** Finds the line of the user's source in an error's stack. */
function createLocator({ hash, map }: CompiledPlugin): (error: unknown) => string | undefined {
  const frame = new RegExp(`plug-in-${hash}:(\\d+):(\\d+)`);
  let sourceMap: SourceMap | undefined;
  return (error) => {
    const [, line, column] = frame.exec(String((error as Error | undefined)?.stack)) ?? [];
    if (!line) return undefined;
    sourceMap ??= new SourceMap(JSON.parse(map));
    const entry = sourceMap.findEntry(Number(line) - 1, Number(column) - 1);
    return "originalSource" in entry
      ? `${entry.originalSource}:${entry.originalLine + 1}`
      : undefined;
  };
}
