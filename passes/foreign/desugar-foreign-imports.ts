/**
 * An import becomes up to three definitions:
 *
 *     $address:f    the JavaScript function, found once
 *     $call:f       the worker, which calls it with JavaScript's values
 *     f             the wrapper, which unboxes the arguments and reboxes the result
 *
 * Inlining the wrapper shows its boxes to the caller, where they cancel. The arguments of an IO import are evaluated
 * under the lambda for the world, so only when the action runs.
 */

import { abstracted, applied, variables } from "../../ir/constructors/support/build.ts";
import { Marshalled } from "../../ir/foreign/marshalled.ts";
import { NoImports } from "../../ir/foreign/no-imports.ts";
import { functionFor, parseScript } from "../../ir/foreign/support/script.ts";
import type { Node } from "../../ir/kit/node.ts";
import { variable } from "../../ir/shared/core/build.ts";
import { derivedName } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";
import { callback } from "./marshalling/callback.ts";
import {
  across,
  type Expr,
  evaluating,
  type Fresh,
  inward,
  outward,
  performing,
  primitive,
  yielding,
} from "./marshalling/conversions.ts";
import type { Signature } from "./marshalling/signatures.ts";

type Import = Node<Marshalled, "ForeignImport">;
type Define = Node<NoImports, "Define">;

export const desugarForeignImports = definePass({
  name: "desugar-foreign-imports",
  from: Marshalled,
  to: NoImports,
  summary: "Turns each foreign import into a wrapper that unboxes and reboxes, around a worker that makes the call.",
  rule: "foreign import sin :: double -> double  ⇒  sin = \\x -> case x of D# d -> let !r = $call:sin d in D# r",
  cases: {
    ForeignImport: (decl, { fresh }) => {
      const { name, signature, pointer } = decl;
      if (pointer) {
        const [fn, world] = [fresh("function"), fresh("world")];
        const made = callback(variable(fn), signature, true, fresh);
        return define(
          name,
          abstracted(
            [fn, world],
            performing(made, fresh, (raw) => inward(pointer, raw, fresh, yielding)),
            true,
          ),
        );
      }
      const address = addressOf(decl);
      if (address && decl.address) {
        return define(
          name,
          evaluating(address, fresh, (raw) => inward(signature.result, raw, fresh, (boxed) => boxed)),
        );
      }
      const [addressName, workerName] = [derivedName("$address:", name), derivedName("$call:", name)];
      return [
        ...(address ? [define(addressName, address)] : []),
        define(workerName, worker(decl, address ? [variable(addressName)] : [], fresh)),
        define(name, wrapper(signature, workerName, fresh), signature.parameters.length > 0),
      ];
    },
  },
});

function define(name: string, rhs: Expr, isInlined = false): Define {
  return { tag: "Define", binding: { tag: "Bind", name, rhs, ...(isInlined && { inline: "always" }) } };
}

/** Undefined where the function is not known until run time. */
function addressOf({ target, address, signature }: Import): Expr | undefined {
  if (target.tag === "OwnExport") return variable(target.name);
  if (target.tag === "CFunction") return primitive("cFunction", [{ tag: "Lit", kind: "string", value: target.name }]);
  if (target.tag !== "Script") return undefined;
  const script = parseScript(target.code);
  if (typeof script === "string") throw new Error(`a Script is not one expression: ${script}`);
  const code = address ? `(${script.text})` : functionFor(script, signature.parameters.length);
  return { tag: "Foreign", code: `() => ${code}`, args: [], effect: false };
}

function worker({ target, signature }: Import, callee: readonly Expr[], fresh: Fresh): Expr {
  const params = signature.parameters.map(() => fresh("foreign"));
  const call = primitive("callForeign", [...callee, ...variables(params)], signature.effect);
  if (!signature.effect) return abstracted(params, call);
  // JavaScript may print, so what Haskell has printed must go out first.
  const flush = primitive("flushForForeign", [], true);
  return abstracted(
    [...params, fresh("world")],
    target.tag === "CFunction" ? call : performing(flush, fresh, () => call),
    true,
  );
}

function wrapper({ parameters, result, effect }: Signature, workerName: string, fresh: Fresh): Expr {
  const params = parameters.map(() => fresh("argument"));
  const world = effect ? [fresh("world")] : [];
  const body = across(outward, parameters, params, fresh, (args) => {
    const call = applied<Expr>(variable(workerName), [...args, ...variables(world)]);
    return effect
      ? performing(call, fresh, (raw) => inward(result, raw, fresh, yielding))
      : evaluating(call, fresh, (raw) => inward(result, raw, fresh, (boxed) => boxed));
  });
  return abstracted([...params, ...world], body, effect);
}
