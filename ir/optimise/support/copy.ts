import { type Alt, type Bind, call, type Expr, type Fresh, isAtom, lambda, splitLambda } from "./syntax.ts";

/**
 * A copy of `expr` whose binders have new names, with `replacements` for its free variables. Each replacement must
 * be free of binders itself. The copy has no spans, so it takes that of the place where it is put.
 */
export function copy(
  expr: Expr,
  rename: (name: string) => string,
  replacements: Iterable<readonly [string, Expr]> = [],
): Expr {
  const meaning = new Map(replacements);
  const newNames = new Map<string, string>();
  const renamed = (name: string): string => newNames.get(name) ?? name;
  const binder = (name: string): string => {
    newNames.set(name, rename(name));
    return renamed(name);
  };

  function copyBind({ span: _span, occurs: _occurs, ...binding }: Bind): Bind {
    return { ...binding, name: renamed(binding.name), rhs: go(binding.rhs) };
  }

  function copyAlt(alt: Alt): Alt {
    if (alt.tag === "LitAlt") return { tag: "LitAlt", kind: alt.kind, value: alt.value, body: go(alt.body) };
    return { tag: "ConAlt", name: alt.name, fields: alt.fields.map(binder), body: go(alt.body) };
  }

  function go(node: Expr): Expr {
    switch (node.tag) {
      case "Var":
        return (!newNames.has(node.name) && meaning.get(node.name)) || { tag: "Var", name: renamed(node.name) };
      case "Lit":
        return { tag: "Lit", kind: node.kind, value: node.value };
      case "App":
        return { tag: "App", fn: go(node.fn), args: node.args.map(go) };
      case "Lambda": {
        const params = node.params.map(binder);
        return {
          tag: "Lambda",
          params,
          ...(node.unlifted && { unlifted: node.unlifted.map(renamed) }),
          body: go(node.body),
        };
      }
      case "Let":
        binder(node.binding.name);
        return { tag: "Let", binding: copyBind(node.binding), body: go(node.body) };
      case "LetRec":
        for (const { name } of node.bindings) binder(name);
        return { tag: "LetRec", bindings: node.bindings.map(copyBind), body: go(node.body) };
      case "Case": {
        const head = { scrutinee: go(node.scrutinee), binder: binder(node.binder), alts: node.alts.map(copyAlt) };
        return { tag: "Case", ...head, ...(node.fallback && { fallback: go(node.fallback) }) };
      }
      case "Build":
        return { tag: "Build", name: node.name, args: node.args.map(go) };
      case "Prim":
        return { tag: "Prim", name: node.name, args: node.args.map(go), effect: node.effect };
      case "Foreign":
        return { tag: "Foreign", code: node.code, args: node.args.map(go), effect: node.effect };
      case "Join":
        return {
          tag: "Join",
          label: binder(node.label),
          params: node.params.map(binder),
          rhs: go(node.rhs),
          body: go(node.body),
        };
      case "Jump":
        return { tag: "Jump", label: renamed(node.label), args: node.args.map(go) };
    }
  }

  return go(expr);
}

export function substitute(expr: Expr, replacements: Iterable<readonly [string, Expr]>): Expr {
  return copy(expr, (name) => name, replacements);
}

/** A copy of `fn` applied to `args`. In a saturated call an atom goes straight in, and needs no parameter. */
export function copyApplied(fn: Expr, args: readonly Expr[], fresh: Fresh): Expr {
  const { params, body } = splitLambda(fn);
  if (args.length < params.length) return call(copy(fn, fresh), args);
  const atoms = new Map<string, Expr>();
  const others: Expr[] = [];
  for (const [i, arg] of args.entries()) {
    const param = params[i];
    if (param !== undefined && isAtom(arg)) atoms.set(param, arg);
    else others.push(arg);
  }
  const kept = params.filter((param) => !atoms.has(param));
  return call(copy(lambda(kept, body), fresh, atoms), others);
}
