/** Closures, tail calls, and the text. */
import { bounceTailCalls } from "./bounce-tail-calls.ts";
import { clearDeadVariables } from "./clear-dead-variables.ts";
import { convertClosures } from "./convert-closures.ts";
import { liftLambdas } from "./lift-lambdas.ts";
import { localiseConstants } from "./localise-constants.ts";
import { loopify } from "./loopify.ts";
import { nameArguments } from "./name-arguments.ts";
import { releaseArguments } from "./release-arguments.ts";
import { saturateCalls } from "./saturate-calls.ts";
import { speculate } from "./speculate.ts";
import { toJavaScript } from "./to-javascript.ts";

export const emitPasses = [
  saturateCalls,
  localiseConstants,
  nameArguments,
  speculate,
  liftLambdas,
  releaseArguments,
  convertClosures,
  loopify,
  bounceTailCalls,
  toJavaScript,
  clearDeadVariables,
] as const;
