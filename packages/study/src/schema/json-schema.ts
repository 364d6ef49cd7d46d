import { POLICIES } from "@regretlab/simulation";
import * as z from "zod";
import { fileModel, formulaModel, pluginModel } from "./model.ts";
import { buildPolicySchema, type WrittenPolicy } from "./policy.ts";
import { assembleStudySchema } from "./schema.ts";

/** An editor cannot know a plug-in's policies, so a study that has one may name any. */
export function studyJsonSchema(): object {
  const anyPolicy = z.union([
    z.string(),
    z.looseObject({ name: z.string() }),
  ]) as z.ZodType<WrittenPolicy>;
  const json = (schema: z.ZodType): z.core.JSONSchema.JSONSchema =>
    z.toJSONSchema(schema, { io: "input", target: "draft-7" });
  const { $schema: _, definitions, ...builtIn } = json(buildPolicySchema(POLICIES));
  const study = json(
    assembleStudySchema(z.union([formulaModel, pluginModel, fileModel]), anyPolicy),
  );
  // A model's file gives n its default.
  const grid = { ...(study.properties?.grid as object), required: undefined };
  const model = { $ref: "#/definitions/model" };
  const hasModel = { required: ["model"], properties: { model } };
  const hasFile = { properties: { model: { type: "object", required: ["file"] } } };
  const hasN = { required: ["grid"], properties: { grid: { type: "object", required: ["n"] } } };
  return {
    title: "regretlab study",
    ...study,
    definitions: { ...(definitions as object), model: study.properties?.model },
    properties: { ...study.properties, grid, model: { anyOf: [model, { type: "object" }] } },
    required: study.required?.filter((key) => key !== "grid" && key !== "model"),
    // Scenarios may supply any part of the model, and n.
    allOf: [{ if: { required: ["scenarios"] }, else: { ...hasModel, if: hasFile, else: hasN } }],
    if: { required: ["plugins"] },
    else: { properties: { policies: { type: "array", items: builtIn } } },
  };
}
