/**
 * After "Selective lambda lifting" (Graf and Peyton Jones, 2019). A lifted function needs no closure, but whatever
 * captured that closure now captures its free variables. So a function is lifted if it has none, or if it is only
 * ever called and few things would grow.
 */

import { Flat } from "../../ir/emit/flat.ts";
import type { Node } from "../../ir/kit/node.ts";
import { freeInAll } from "../../ir/optimise/support/free-variables.ts";
import {
  type Bind,
  bindingsIn,
  call,
  type Decl,
  define,
  type Expr,
  type Module,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { derivedName } from "../../ir/shared/names.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { knownValuesIn } from "./support/known-values.ts";
import { type Uses, usesIn } from "./support/uses.ts";

const MOST_EXTRA_PARAMETERS = 6;

interface Lifting {
  readonly owner: string;
  readonly uses: Uses;
  readonly values: () => ReadonlySet<string>;
  /** For each lifted local, its global name and the variables that it now takes first. */
  readonly lifted: Map<string, { readonly global: string; readonly extra: readonly string[] }>;
  readonly decls: Decl[];
}

function startOn(owner: string, rhs: Expr, context: Context<Module>): Lifting {
  return { owner, uses: usesIn(rhs), values: () => knownValuesIn(rhs, context), lifted: new Map(), decls: [] };
}

function extraParameters(group: readonly Bind[], { uses, lifted }: Lifting): string[] | undefined {
  if (!group.every(({ rhs }) => rhs.tag === "Lambda")) return undefined;
  const names = new Set(group.map(({ name }) => name));
  const free = [...freeInAll(group.map(({ rhs }) => rhs))].filter((name) => !names.has(name));
  const extra = [...new Set(free.flatMap((name) => lifted.get(name)?.extra ?? name))];
  const any = (set: ReadonlySet<string>): boolean => group.some(({ name }) => set.has(name));
  // A local function that became a parameter could no longer be called directly.
  if (extra.length > 0 && (any(uses.escaping) || extra.some((name) => uses.functions.has(name)))) return undefined;
  return extra.length <= (any(uses.captured) ? 2 : MOST_EXTRA_PARAMETERS) ? extra : undefined;
}

function liftGroup(node: Node<Flat, "Let" | "LetRec">, lifting: Lifting, walk: Walk<Flat, Flat, Lifting>): Expr {
  const group = bindingsIn(node);
  const extra = extraParameters(group, lifting);
  if (!extra) return walk.children(node, lifting);
  const globalName = (local: string): string => `${derivedName("$u", lifting.owner)}@${local}`;
  for (const { name } of group) lifting.lifted.set(name, { global: globalName(name), extra });
  for (const binding of group) {
    const rhs = walk(binding.rhs, lifting);
    if (rhs.tag !== "Lambda") continue;
    const unlifted = [...extra.filter((name) => lifting.values().has(name)), ...(rhs.unlifted ?? [])];
    lifting.decls.push(
      define({
        tag: "Bind",
        name: globalName(binding.name),
        rhs: { ...rhs, params: [...extra, ...rhs.params], unlifted },
      }),
    );
  }
  return walk(node.body, lifting);
}

export const liftLambdas = defineTopDownPass({
  name: "lift-lambdas",
  from: Flat,
  to: Flat,
  optional: true,
  summary: "Moves a local function to the top level, with its free variables as extra parameters.",
  rule: "let go = \\i -> … n … in go 0  ⇒  go n 0    where go = \\n i -> … n …",
  environment: (context) => startOn("", variable(""), context),
  cases: {
    Define: (node, _, walk, context) => {
      const lifting = startOn(node.binding.name, node.binding.rhs, context);
      return [walk.children(node, lifting), ...lifting.decls];
    },
    Let: liftGroup,
    LetRec: liftGroup,
    Var: (node, { lifted }) => variable(lifted.get(node.name)?.global ?? node.name),
    App: (node, lifting, walk) => {
      const extra = node.fn.tag === "Var" ? lifting.lifted.get(node.fn.name)?.extra : undefined;
      const { fn, args } = walk.children(node, lifting);
      return call(fn, [...(extra ?? []).map(variable), ...args]);
    },
  },
});
