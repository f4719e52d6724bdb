/** Ways to build expressions that fit every language from Joined to Core. */

import type { Node } from "../../kit/node.ts";
import type { Core } from "../../optimise/core.ts";

type Var = Node<Core, "Var">;

export function variables(names: readonly string[]): Var[] {
  return names.map((name) => ({ tag: "Var", name }));
}

export function applied<E>(fn: E, args: readonly E[]): E | { tag: "App"; fn: E; args: readonly E[] } {
  return args.length === 0 ? fn : { tag: "App", fn, args };
}

export function abstracted<E>(
  params: readonly string[],
  body: E,
  action = false,
): E | { tag: "Lambda"; params: readonly string[]; action?: boolean; body: E } {
  return params.length === 0 ? body : { tag: "Lambda", params, ...(action && { action }), body };
}

export function built<E>(name: string, args: readonly E[]): { tag: "Build"; name: string; args: readonly E[] } {
  return { tag: "Build", name, args };
}

/** `let name = rhs in body` */
export function shared<E>(
  name: string,
  rhs: E,
  body: NoInfer<E>,
): { tag: "Let"; binding: { tag: "Bind"; name: string; rhs: E }; body: E } {
  return { tag: "Let", binding: { tag: "Bind", name, rhs }, body };
}

/** `let !binder = scrutinee in body` */
export function evaluated<E>(
  binder: string,
  scrutinee: E,
  body: NoInfer<E>,
): { tag: "Case"; scrutinee: E; binder: string; alts: []; fallback: E } {
  return { tag: "Case", scrutinee, binder, alts: [], fallback: body };
}

/** `case scrutinee of binder { name fields -> body }` */
export function opened<E>(
  binder: string,
  scrutinee: E,
  { name, fields }: { name: string; fields: readonly string[] },
  body: NoInfer<E>,
): {
  tag: "Case";
  scrutinee: E;
  binder: string;
  alts: [{ tag: "ConAlt"; name: string; fields: readonly string[]; body: E }];
} {
  return { tag: "Case", scrutinee, binder, alts: [{ tag: "ConAlt", name, fields, body }] };
}
