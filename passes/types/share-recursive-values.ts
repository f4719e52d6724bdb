/**
 * An overloaded value is a function of its dictionaries, so each mention computes it afresh. Within an inferred group
 * every mention has the same dictionaries. So the group takes them once, and inside it the members are plain values
 * that refer to each other. Otherwise `fibs = 0 : 1 : zipWith (+) fibs (tail fibs)` would take exponential time.
 *
 * Several members share one definition, which hands them all to a function that picks one. A group of functions
 * has nothing to share, and stays as it is.
 */

import { required } from "../../ir/kit/required.ts";
import { derivedName, isGlobal, unqualified } from "../../ir/shared/names.ts";
import type { Out } from "../../ir/types/support/syntax.ts";
import { Typed } from "../../ir/types/typed.ts";
import { definePass } from "../kit/pass.ts";
import { rewrite } from "../kit/rewrite.ts";

type Expr = Out<"Expr">;
type Fresh = (hint: string) => string;
type Member = Out<"Bind"> & { readonly rhs: Out<"Assume"> };

export const shareRecursiveValues = definePass({
  name: "share-recursive-values",
  from: Typed,
  to: Typed,
  summary: "Lets an inferred, overloaded, recursive value refer to itself, and not to another call of itself.",
  rule: "xs = assume d in 0 : xs {d}  ⇒  xs = assume d in let xs' = 0 : xs' in xs'",
  cases: {
    Group: (group, { fresh }) => {
      const members = group.bindings.filter(isMember);
      const [first] = members;
      if (!group.recursive || !first || members.every(isFunction)) return group;
      const others = group.bindings.filter((binding) => !isMember(binding));
      const shared = members.length === 1 ? [shareAlone(first, fresh)] : shareTogether(members, first, fresh);
      return { ...group, recursive: group.bindings.length > 1, bindings: [...shared, ...others] };
    },
  },
});

function isMember(binding: Out<"Binding">): binding is Member {
  return binding.tag === "Bind" && binding.inferred === true && binding.rhs.tag === "Assume";
}

function isFunction({ rhs: { body } }: Member): boolean {
  return body.tag === "Clauses" && body.types.length > 0;
}

function variable(name: string): Expr {
  return { tag: "Var", name };
}

function shareAlone(member: Member, fresh: Fresh): Out<"Bind"> {
  const group = plainGroup([member], member, fresh);
  const body = variable(required(group.bindings[0], "the member").name);
  return { ...member, rhs: { ...member.rhs, body: { tag: "LetGroups", groups: [group], body } } };
}

/** `all = assume d in \pick -> let { xs' = ...; ys' = ... } in pick xs' ys'`, and `xs = assume d in all {d} (\x y -> x)`. */
function shareTogether(members: readonly Member[], first: Member, fresh: Fresh): Out<"Bind">[] {
  const name = isGlobal(first.name) ? derivedName("$g", first.name) : fresh("group");
  const [group, pick] = [plainGroup(members, first, fresh), fresh("pick")];
  const picked: Expr = { tag: "App", fn: variable(pick), args: group.bindings.map(({ name }) => variable(name)) };
  const body: Expr = { tag: "Lambda", params: [pick], body: { tag: "LetGroups", groups: [group], body: picked } };
  const pickers = members.map((member): Out<"Bind"> => {
    const givens = member.rhs.givens.map((given) => ({ ...given, name: fresh("d") }));
    const proofs = givens.map(({ name }): Expr => ({ tag: "ByAssumption", name }));
    const wanted = fresh("wanted");
    const params = members.map((each) => (each === member ? wanted : fresh("other")));
    const fn: Expr = { tag: "Instantiate", expr: variable(name), proofs };
    const picker: Expr = { tag: "Lambda", params, body: variable(wanted) };
    return { ...member, rhs: { ...member.rhs, givens, body: { tag: "App", fn, args: [picker] } } };
  });
  return [{ tag: "Bind", name, rhs: { ...first.rhs, body } }, ...pickers];
}

/** The members under new names, all using the dictionaries of the `first`. */
function plainGroup(members: readonly Member[], first: Member, fresh: Fresh) {
  const plain = new Map(members.map(({ name }) => [name, fresh(unqualified(name))]));
  const bindings = members.map(({ name, rhs, span }): Out<"Bind"> => {
    const dictionaries = new Map(rhs.givens.map(({ name }, i) => [name, first.rhs.givens[i]?.name]));
    const body = rewrite(Typed, rhs.body, {
      ByAssumption: (proof) => ({ ...proof, name: dictionaries.get(proof.name) ?? proof.name }),
      Instantiate: (use) => {
        const name = use.expr.tag === "Var" ? plain.get(use.expr.name) : undefined;
        return name === undefined ? use : variable(name);
      },
    });
    return { tag: "Bind", name: required(plain.get(name), "a member's new name"), rhs: body, span };
  });
  return { tag: "Group", recursive: true, bindings } as const;
}
