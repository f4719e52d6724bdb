/**
 * A proof of a constraint is a record of methods (Wadler and Blott, 1989). Assuming one is taking an argument, using
 * an instance is calling a function, and going to a superclass is selecting a field.
 */

import { Base, Records } from "../../ir/shared/known-names.ts";
import { UNIT } from "../../ir/shared/names.ts";
import { abstractOver, call, type Expr, text, variable } from "../../ir/types/support/build.ts";
import { dictionaryConstructor, superclassSelector } from "../../ir/types/support/dictionary-names.ts";
import { Typed } from "../../ir/types/typed.ts";
import { WithDictionaries } from "../../ir/types/with-dictionaries.ts";
import { definePass } from "../kit/pass.ts";

function dictionary(className: string, method: Expr): Expr {
  return call({ tag: "Con", name: dictionaryConstructor(className) }, [method]);
}

/** The one method of Typeable, or of KnownSymbol, ignores its argument. */
function naming(className: string, proxy: string, name: Expr): Expr {
  return dictionary(className, { tag: "Lambda", params: [proxy], body: name });
}

export const insertDictionaries = definePass({
  name: "insert-dictionaries",
  from: Typed,
  to: WithDictionaries,
  summary: "Turns assumptions into parameters, and proofs into the dictionaries that are passed for them.",
  rule: "assume (d :: Show a) in show {ShowList d}  ⇒  \\d -> show ($fShowList d)",
  cases: {
    Assume: ({ givens, body }) =>
      abstractOver(
        givens.map(({ name }) => name),
        body,
      ),
    Instantiate: ({ expr, proofs }) => call(expr, proofs),
    App: (node) => (node.fn.tag === "App" ? call(node.fn, node.args) : node),
    ByAssumption: ({ name }) => variable(name),
    ByInstance: ({ name, premises }) => call(variable(name), premises),
    BySuperclass: ({ className, index, subclass }) => call(variable(superclassSelector(className, index)), [subclass]),
    ByRecursion: ({ name, proof }) => ({
      tag: "LetGroups",
      groups: [{ tag: "Group", recursive: true, bindings: [{ tag: "Bind", name, rhs: proof }] }],
      body: variable(name),
    }),
    BySelector: ({ name }) => dictionary(Records.HasField, variable(name)),
    ByName: (proof, context) => naming(proof.className, context.fresh("proxy"), text(proof.text)),
    ByParts: ({ fn, arg }, context) => {
      const proxy = context.fresh("proxy");
      const nameOf = (proof: Expr): Expr => call(variable(Base.typeName), [proof, variable(proxy)]);
      const pieces = [nameOf(fn), text(" ("), nameOf(arg)];
      const whole = pieces.reduceRight((rest, piece) => call(variable(Base.append), [piece, rest]), text(")"));
      return naming(Base.Typeable, proxy, whole);
    },
    ByReflexivity: () => ({ tag: "Con", name: UNIT }),

    // Every lambda of the source is a Clauses, so a Lambda at the top of a binding came from an Assume.
    Bind: ({ signature: _, inferred: __, ...binding }) =>
      binding.rhs.tag === "Lambda" ? { ...binding, dictionaries: binding.rhs.params.length } : binding,
    BindPattern: ({ signatures: _, ...binding }) => binding,
    PatternSynonym: ({ signature: _, bidirectional: __, ...synonym }) => synonym,
    Instance: ({ via: _, ...instance }) => instance,
    KindOf: () => [],
  },
});
