/**
 * Hindley-Milner inference with classes, higher ranks and GADTs. One walk over each definition unifies what it can at
 * once and leaves the rest to a solver. The output is built last, when every type and every proof is known.
 *
 * inference/ has the walk, one file for each kind of syntax; solver/ has the constraints; terms/ has unification.
 */

import type { Out } from "../../ir/types/support/syntax.ts";
import { Typed } from "../../ir/types/typed.ts";
import { WithFixedVariables } from "../../ir/types/with-fixed-variables.ts";
import { defineWholePass } from "../kit/pass.ts";
import { Checker } from "./inference/checker.ts";
import { checkRest, declareTypes, inferValues, solveModule } from "./inference/declarations.ts";
import { checkExpr } from "./inference/expressions.ts";

export const inferTypes = defineWholePass({
  name: "infer-types",
  from: WithFixedVariables,
  to: Typed,
  summary: "Infers and checks every type, and proves each constraint from assumptions and instances.",
  rule: "f x = show [x]  ⇒  f :: Show a => a -> String;  f = assume (d :: Show a) in \\x -> show {ShowList d} [x]",
  checkpoint: true,
  run: (module, context) => {
    const checker = new Checker(context, checkExpr);
    for (const decl of module.decls) declareTypes(checker, decl);
    const groups = module.decls.map((decl) => (decl.tag === "Values" ? inferValues(checker, decl) : undefined));
    const rests = module.decls.map((decl) => checkRest(checker, decl));

    const faults = solveModule(checker, module);
    for (const { at, code, message } of faults) context.error(at, code, message);
    if (faults.length > 0 || checker.metFault) return { ...module, decls: [] };

    const decls = module.decls.flatMap((decl, i): Out<"Decl">[] => {
      const group = groups[i]?.();
      return [...(group ? [{ tag: "Values", group, span: decl.span } as const] : []), ...(rests[i]?.() ?? [])];
    });
    return { ...module, decls };
  },
});
