import type * as Api from "@regretlab/api";
import { conformanceFaults } from "@regretlab/simulation";
import { choiceOf } from "./choice.ts";

export const checkPolicy: typeof Api.checkPolicy = async (policy, options) =>
  conformanceFaults(choiceOf(policy, options));
