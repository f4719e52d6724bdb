import { definePipeline } from "lamina-nanopass";
import { foldConstants } from "./passes/fold-constants.ts";
import { generateCode } from "./passes/generate-code.ts";
import { numberVariables } from "./passes/number-variables.ts";
import { parse } from "./passes/parse.ts";
import { removeLogic } from "./passes/remove-logic.ts";

export const calculator = definePipeline([parse, removeLogic, numberVariables, foldConstants, generateCode]);
