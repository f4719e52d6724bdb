/** Only simple values cross the border. This is the last pass to look at a type. */

import { Marshalled } from "../../ir/foreign/marshalled.ts";
import { cFunctions } from "../../ir/foreign/support/c-functions.ts";
import { parseScript } from "../../ir/foreign/support/script.ts";
import { Targeted } from "../../ir/foreign/targeted.ts";
import type { Node } from "../../ir/kit/node.ts";
import { Foreign } from "../../ir/shared/known-names.ts";
import { ARROW } from "../../ir/shared/names.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import { definePass } from "../kit/pass.ts";
import { type Border, seenThrough, signatureOf } from "./marshalling/signatures.ts";

export const checkForeignTypes = definePass({
  name: "check-foreign-types",
  from: Targeted,
  to: Marshalled,
  summary: "Works out how each argument and result of a foreign declaration crosses the border.",
  rule: "CInt -> Radians -> IO Bool  ⇒  int32 -> double -> IO bool",
  cases: {
    ForeignExport: ({ convention, type, ...decl }, context) => ({
      ...decl,
      signature: signatureOf(type, { convention, context }),
    }),
    ForeignImport: ({ convention, type, ...decl }, context) => {
      const border = { convention, context };
      const reject = (message: string): [] => {
        context.error(decl, "foreign-type-mismatch", message);
        return [];
      };
      const { name, args } = seenThrough(type, border);
      const [first, rest] = name === ARROW ? args : [];

      if (decl.target.tag === "Wrapper") {
        const [made] = rest ? seenThrough(rest, border).args : [];
        const fits = first && rest && made && isPointerTo(made, first, border) && signatureOf(rest, border).effect;
        if (!fits) return reject('A "wrapper" import must have a type of the form f -> IO (FunPtr f).');
        return { ...decl, signature: signatureOf(first, border), pointer: signatureOf(rest, border).result };
      }
      if (decl.target.tag === "Dynamic" && !(first && rest && isPointerTo(first, rest, border))) {
        return reject('A "dynamic" import must have a type of the form FunPtr f -> f.');
      }
      if (decl.address && name !== Foreign.FunPtr && name !== Foreign.Ptr) {
        return reject('An import with "&" must have a type of the form FunPtr f or Ptr a.');
      }
      const signature = signatureOf(type, border);
      const problem = decl.address ? undefined : arityProblem(decl.target, signature.parameters.length);
      return problem ? reject(problem) : { ...decl, signature };
    },
  },
});

/** Whether `pointer` is `FunPtr fn`, with the synonyms and newtypes of both seen through. */
function isPointerTo(pointer: Type, fn: Type, border: Border): boolean {
  const { name, args } = seenThrough(pointer, border);
  return (name === Foreign.FunPtr || name === Foreign.Ptr) && args.every((target) => agree(target, fn, border, 0));
}

/** A newtype can make a type go on for ever. */
const DEEPEST_COMPARISON = 12;

function agree(left: Type, right: Type, border: Border, depth: number): boolean {
  const [a, b] = [seenThrough(left, border), seenThrough(right, border)];
  if (a.name !== b.name) return false;
  return depth > DEEPEST_COMPARISON || a.args.every((arg, i) => agree(arg, b.args[i] ?? arg, border, depth + 1));
}

function arityProblem(target: Node<Targeted, "Target">, given: number): string | undefined {
  const has = `but the type of this import has ${given}.`;
  if (target.tag === "CFunction") {
    const arity = cFunctions.get(target.name);
    return arity === given
      ? undefined
      : `The C function ${target.name} has ${arity} argument${arity === 1 ? "" : "s"}, ${has}`;
  }
  const script = target.tag === "Script" ? parseScript(target.code) : "";
  const isShort = typeof script !== "string" && script.lastArgument > given;
  return isShort ? `The JavaScript uses argument $${script.lastArgument}, ${has}` : undefined;
}
