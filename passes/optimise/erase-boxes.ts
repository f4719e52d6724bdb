/**
 * A machine needs the box `I#` to tell a number from a pointer to a thunk. JavaScript can tell already, so an
 * evaluated Int can be the number itself. The same goes for any type whose one constructor holds one unlifted value.
 *
 * Opening a box is then nothing more than evaluating it.
 */
import { Boxed } from "../../ir/foreign/boxed.ts";
import { Core } from "../../ir/optimise/core.ts";
import type { Case } from "../../ir/optimise/support/syntax.ts";
import { isBox } from "../../ir/shared/representation.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

export const eraseBoxes = defineTopDownPass({
  name: "erase-boxes",
  from: Boxed,
  to: Core,
  summary: "Represents a box around one unlifted value, such as an Int, by that value.",
  rule: "I# x  ⇒  x;   case e of b { I# x -> body }  ⇒  let !x = e in body[x/b]",
  /** The binders that have gone, and the names that stand for them. */
  environment: () => new Map<string, string>(),
  cases: {
    Var: (node, aliases) => {
      const name = aliases.get(node.name);
      return name === undefined ? node : { ...node, name };
    },
    Build: (node, aliases, walk, context) => {
      const [content] = node.args;
      return content && isBox(declarationsOf(context), node.name)
        ? walk(content, aliases)
        : walk.children(node, aliases);
    },
    // A field that was only put back in its box needs no name of its own any more.
    Let: (node, aliases, walk) => {
      const binding = walk(node.binding, aliases);
      if (node.binding.rhs.tag !== "Build" || binding.rhs.tag !== "Var")
        return { ...node, binding, body: walk(node.body, aliases) };
      const body = walk(node.body, aliases.set(binding.name, binding.rhs.name));
      aliases.delete(binding.name);
      return body;
    },
    Case: (node, aliases, walk, context) => {
      const [alt] = node.alts;
      const content = alt?.tag === "ConAlt" && isBox(declarationsOf(context), alt.name) ? alt.fields[0] : undefined;
      if (!alt || content === undefined) return walk.children(node, aliases);

      const scrutinee = walk(node.scrutinee, aliases);
      aliases.set(node.binder, content);
      const inner = alt.body;
      // A match on a literal opens the box and switches on its content at once. One Case does for both.
      const isSwitch = inner.tag === "Case" && inner.scrutinee.tag === "Var" && inner.scrutinee.name === content;
      if (isSwitch) aliases.set(inner.binder, content);
      const branches: Pick<Case, "alts" | "fallback"> = isSwitch
        ? walk.children(inner, aliases)
        : { alts: [], fallback: walk(inner, aliases) };
      aliases.delete(node.binder);
      if (isSwitch) aliases.delete(inner.binder);
      return { ...branches, tag: "Case", scrutinee, binder: content, span: node.span };
    },
  },
});
