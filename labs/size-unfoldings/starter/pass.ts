import { defineTopDownPass } from "lamina-nanopass";
import {
  Core,
  type core,
  type Definitions,
  definitionsOf,
  Flags,
  type UnfoldingSettings,
  unfoldingSettings,
  walkWithLocals,
} from "lamina-nanopass/haskell";

function guidanceFor(_rhs: core.Expr, _settings: UnfoldingSettings, _definitions: Definitions): core.Guidance {
  throw new Error("TODO: measure the body");
}

export default defineTopDownPass({
  name: "size-unfoldings",
  from: Core,
  to: Core,
  summary: "Measure bindings for the inliner.",
  optional: true,
  environment: (context) => unfoldingSettings(context.use(Flags)),
  cases: {
    Let: walkWithLocals,
    LetRec: walkWithLocals,
    Bind: (node, settings, walk, context) => ({
      ...walk.children(node, settings),
      guidance: guidanceFor(node.rhs, settings, definitionsOf(context)),
    }),
  },
});
