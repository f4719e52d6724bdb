/**
 * An optimised dump relies on what its imports looked like when it was made: their arities, which of their arguments
 * are evaluated, and their constructors. If those have changed, its calls would go wrong in silence.
 */

import { Bounced } from "../../../ir/emit/bounced.ts";
import { callRuntime, named } from "../../../ir/emit/javascript/syntax.ts";
import { JavaScript } from "../../../ir/emit/javascript.ts";
import { ownerOf } from "../../../ir/emit/support/procedures.ts";
import { provide } from "../../../ir/kit/services.ts";
import { isEdited } from "../../../ir/kit/text/dump.ts";
import { verify } from "../../../ir/kit/verify.ts";
import { summaries } from "../../../ir/shared/core/surroundings.ts";
import { Imports, type Interfaces } from "../../../ir/shared/interface.ts";
import { moduleOf } from "../../../ir/shared/names.ts";
import { rewrite } from "../../../passes/kit/rewrite.ts";
import { programOf } from "../../kit/untyped.ts";
import type { Input } from "../../tools/job.ts";
import { headerOf } from "./input.ts";

/** A direct call of a function whose arity has changed becomes a general one, which is right at any arity. */
export function withCurrentCalls(input: Input, imports: Interfaces): Input {
  const { language, program } = input;
  if (!input.syntax || !language.grammar.productions.has("Call") || isEdited(input)) return input;
  const hasOtherArity = (name: string, count: number): boolean =>
    moduleOf(name) !== headerOf(program).name && (imports.find(summaries, name)?.params.length ?? count) !== count;
  let current = program;
  if (language.grammar.name === JavaScript.grammar.name) {
    current = rewrite(JavaScript, programOf(JavaScript, program), {
      Call: (call) => {
        const fn = call.fn.tag === "Global" ? ownerOf(call.fn.name) : undefined;
        if (fn === undefined || !hasOtherArity(fn, call.args.length)) return call;
        return callRuntime("callMany", [named(fn), { tag: "Array", items: call.args }]);
      },
    });
  } else {
    // Closed and Looped have only forms that Bounced has too.
    current = rewrite(Bounced, programOf(Bounced, program), {
      Call: (call) =>
        hasOtherArity(call.fn, call.args.length)
          ? { tag: "Apply", fn: { tag: "Var", name: call.fn }, args: call.args }
          : call,
    });
  }
  return current === program ? input : { ...input, program: current };
}

/** What the imports now expect, and the dump does not give them. A fault that shows without them is not theirs. */
export function mismatchWithImports({ language, program }: Input, imports: Interfaces): string | undefined {
  const strict = verify(language, program, { strict: true }) === undefined;
  return verify(language, program, { strict, services: [provide(Imports, imports)] })?.expected;
}
