/** A language with every kind of scope, random terms of it, and its meaning written out without the kit. */
import fc from "fast-check";
import { defineLanguage, ref } from "lamina-nanopass";
import * as z from "zod";

const name = z.string();
const expr = ref("Expr");
const group = { bindings: z.array(ref("Binding")), body: expr };

export class Sample extends defineLanguage(
  "Sample",
  { entry: "Expr" },
  {
    Expr: {
      Var: { name },
      App: { fn: expr, arg: expr },
      Lambda: { params: z.array(name), body: expr },
      Let: group,
      LetRec: group,
      LetStar: group,
      Where: { body: expr, pairs: z.array(z.object({ name, value: expr })) },
      Match: { subject: expr, arms: z.array(z.object({ pattern: ref("Pattern"), body: expr })) },
      Catch: { label: name, body: expr },
      Throw: { label: name, value: expr },
    },
    Binding: { Bind: { name, value: expr }, Fun: { name, param: name, body: expr } },
    Pattern: {
      Name: { name },
      Tuple: { items: z.array(ref("Pattern")) },
      View: { fn: expr, pattern: ref("Pattern") },
    },
  },
) {
  static override scoping = {
    spaces: { variable: { reference: "Var" }, label: {} },
    forms: {
      Var: { name: { uses: "variable" } },
      Lambda: { params: { binds: "variable", scope: ["body"] } },
      Let: { bindings: { scope: ["body"] } },
      LetRec: { bindings: { scope: ["bindings", "body"] } },
      LetStar: { bindings: { sequential: true, scope: ["body"] } },
      Where: { pairs: { scope: ["body"], each: { name: { binds: "variable", exported: true } } } },
      Match: { arms: { each: { pattern: { scope: ["body"] } } } },
      Catch: { label: { binds: "label", scope: ["body"] } },
      Throw: { label: { uses: "label" } },
      Bind: { name: { binds: "variable", exported: true } },
      Fun: {
        name: { binds: "variable", exported: true, scope: ["body"] },
        param: { binds: "variable", scope: ["body"] },
      },
      Name: { name: { binds: "variable", exported: true } },
      Tuple: { items: { sequential: true, exported: true } },
      View: { pattern: { exported: true } },
    },
  };
}

/** So few that clashes are the rule. One looks like a name that the kit would make up. */
export const anyName = fc.constantFrom("x", "y", "x~1");

const form = (tag, fields) => fc.record({ tag: fc.constant(tag), ...fields }, { noNullPrototype: true });
const few = (item) => fc.array(item, { maxLength: 3 });
const distinct = (item) => fc.uniqueArray(item, { maxLength: 3, selector: (each) => each.name ?? each });

export const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 4, depthIdentifier: "term" },
    form("Var", { name: anyName }),
    form("App", { fn: tie("term"), arg: tie("term") }),
    form("Lambda", { params: distinct(anyName), body: tie("term") }),
    form("Let", { bindings: distinct(tie("binding")), body: tie("term") }),
    form("LetRec", { bindings: distinct(tie("binding")), body: tie("term") }),
    form("LetStar", { bindings: few(tie("binding")), body: tie("term") }),
    form("Where", { body: tie("term"), pairs: distinct(fc.record({ name: anyName, value: tie("term") })) }),
    form("Match", { subject: tie("term"), arms: few(fc.record({ pattern: tie("pattern"), body: tie("term") })) }),
    form("Catch", { label: anyName, body: tie("term") }),
    form("Throw", { label: anyName, value: tie("term") }),
  ),
  binding: fc.oneof(
    form("Bind", { name: anyName, value: tie("term") }),
    form("Fun", { name: anyName, param: anyName, body: tie("term") }),
  ),
  pattern: fc.oneof(
    { maxDepth: 4, depthIdentifier: "term" },
    form("Name", { name: anyName }),
    form("Tuple", { items: few(tie("pattern")) }),
    form("View", { fn: tie("term"), pattern: tie("pattern") }),
  ),
}));

/** The term with de Bruijn indices. `free(space, name)` gives what stands for a free name. */
export function nameless(root, free = (space, name) => `${space} ${name}`) {
  const find = (space, name, env) => {
    const index = env.indexOf(`${space} ${name}`);
    return index < 0 ? free(space, name) : index;
  };
  const under = (names, env) => [...names.map((each) => `variable ${each}`).reverse(), ...env];
  const namesOf = (bindings) => bindings.map((each) => each.name);
  const binding = (each, env) =>
    each.tag === "Bind" ? ["Bind", go(each.value, env)] : ["Fun", go(each.body, under([each.name, each.param], env))];

  /** Each of these two gives its result and the environment after it. */
  function inOrder(items, env, step) {
    const results = [];
    for (const item of items) [results[results.length], env] = step(item, env);
    return [results, env];
  }
  function pattern(node, env) {
    if (node.tag === "Name") return ["Name", under([node.name], env)];
    if (node.tag === "Tuple") return inOrder(node.items, env, pattern);
    const view = go(node.fn, env);
    const [inner, after] = pattern(node.pattern, env);
    return [["View", view, inner], after];
  }

  function go(node, env) {
    switch (node.tag) {
      case "Var":
        return find("variable", node.name, env);
      case "App":
        return ["App", go(node.fn, env), go(node.arg, env)];
      case "Lambda":
        return ["Lambda", node.params.length, go(node.body, under(node.params, env))];
      case "Let":
        return [
          "Let",
          node.bindings.map((each) => binding(each, env)),
          go(node.body, under(namesOf(node.bindings), env)),
        ];
      case "LetRec": {
        const inner = under(namesOf(node.bindings), env);
        // A function's own name and the group's are one binder, so both lead to the group's.
        const member = (each) =>
          each.tag === "Bind" ? binding(each, inner) : ["Fun", go(each.body, under([each.param], inner))];
        return ["LetRec", node.bindings.map(member), go(node.body, inner)];
      }
      case "LetStar": {
        const [bindings, inner] = inOrder(node.bindings, env, (each, at) => [
          binding(each, at),
          under([each.name], at),
        ]);
        return ["LetStar", bindings, go(node.body, inner)];
      }
      case "Where":
        return ["Where", go(node.body, under(namesOf(node.pairs), env)), node.pairs.map(({ value }) => go(value, env))];
      case "Match": {
        const arm = (each) => {
          const [tested, inner] = pattern(each.pattern, env);
          return [tested, go(each.body, inner)];
        };
        return ["Match", go(node.subject, env), node.arms.map(arm)];
      }
      case "Catch":
        return ["Catch", go(node.body, [`label ${node.label}`, ...env])];
      case "Throw":
        return ["Throw", find("label", node.label, env), go(node.value, env)];
    }
  }
  return go(root, []);
}
