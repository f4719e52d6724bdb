/** What can be counted, from the first matrix to the last procedure: fields, operands and alternatives. */

import type { Checking, Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { forEachNode } from "../../kit/traverse.ts";
import type { Grouped } from "../../match/grouped.ts";
import type { Matrices } from "../../match/matrices.ts";
import type { Core } from "../../optimise/core.ts";
import { Prim } from "../known-names.ts";
import { isBox } from "../representation.ts";
import type { DataType } from "../type-syntax.ts";
import { isWellWritten, isWhole, type Literal } from "./literal.ts";
import { PRIMITIVES, takes } from "./primitive-operands.ts";
import { type CheckedModule, Surroundings } from "./surroundings.ts";

type Choice = Node<Core, "Case"> | Node<Grouped, "ConstructorGroup" | "LiteralGroup">;
type Counted =
  Choice | Node<Core, "Build" | "Prim" | "Lit" | "Constructor"> | Node<Matrices, "PCon" | "Matrix" | "App">;
type Branch = Literal | { readonly name: string; readonly fields: readonly unknown[] };

const COUNTED = new Set([
  "Case",
  "ConstructorGroup",
  "LiteralGroup",
  "Build",
  "Prim",
  "Lit",
  "Constructor",
  "PCon",
  "Matrix",
  "App",
]);

function isCounted(node: AnyNode): node is Counted {
  return COUNTED.has(node.tag);
}

function isDescendedFrom(language: Language | undefined, name: string): boolean {
  return language !== undefined && (language.grammar.name === name || isDescendedFrom(language.parent, name));
}

export function checkCounts(
  language: Language,
  module: CheckedModule & AnyNode,
  reject: Reject,
  checking: Checking,
): void {
  const around = new Surroundings(module, checking);
  const { declarations } = around;
  // How far the language has got in changing what a constructor is.
  const has = (tag: string): boolean => language.grammar.productions.has(tag);
  const [hasLayouts, matchesNewtypes, buildsNewtypes] = [has("Build"), has("PVar"), !has("Prim")];
  // Whether a type is a box depends on the types of its fields, which cannot be known without the imports.
  const refusesBoxes = checking.strict && isDescendedFrom(language, "Core") && around.isInSight(Prim.IntBox);

  /** Gives the constructor's type, if that can be found. */
  function checkFields(node: AnyNode, name: string, count: number): DataType | undefined {
    const found = declarations.findConstructor(name);
    if (!found) {
      if (checking.strict && around.isInSight(name)) reject(node, `a constructor that exists, not ${name}`);
      return undefined;
    }
    const type = declarations.typeOf(name);
    const size = hasLayouts ? found.layout?.length : found.context.length + found.fields.length;
    if (size !== undefined && size !== count) reject(node, `${size} fields for ${name}, not ${count}`);
    if (type.form === "newtype" && !(node.tag === "Build" ? buildsNewtypes : matchesNewtypes))
      reject(node, `no ${node.tag === "Build" ? "use of" : "test for"} ${name}, a newtype's constructor`);
    if (refusesBoxes && isBox(declarations, name)) reject(node, `no use of ${name}, a box that has been erased`);
    return type;
  }

  function checkLiteral(node: AnyNode, literal: Literal): void {
    if (checking.strict && !isWellWritten(literal))
      reject(node, `a well-written ${literal.kind}, not ${JSON.stringify(literal.value)}`);
  }

  function checkBranches(node: Choice, branches: readonly Branch[]): void {
    const seen = new Set<string>();
    const types = new Set<DataType | "literal" | undefined>();
    for (const branch of branches) {
      const key = "name" in branch ? branch.name : branch.value;
      if (seen.has(key) && (checking.strict || !hasLayouts)) reject(node, `one branch for ${key}`);
      seen.add(key);
      types.add("name" in branch ? checkFields(node, branch.name, branch.fields.length) : "literal");
      if ("name" in branch) continue;
      checkLiteral(node, branch);
      if (node.tag === "Case" && !isWhole(branch))
        reject(node, `an equality test, since no Case can switch on a ${branch.kind}`);
    }
    if (!checking.strict && hasLayouts) return;
    if (checking.strict && types.size > 1) reject(node, "alternatives of one type");
    if (node.tag !== "Case" || node.fallback || node.excluded) return;
    const [type = branches.length > 0 || !checking.strict ? undefined : "literal"] = types;
    const missing =
      type === "literal" ? "the other values" : type?.constructors.find(({ name }) => !seen.has(name))?.name;
    if (missing) reject(node, `a fallback for ${missing}, or \`excluded\` to say why none is needed`);
  }

  function checkPrimitive(node: Node<Core, "Prim">): void {
    const operands = PRIMITIVES.get(node.name);
    if (!operands) {
      if (checking.strict) reject(node, "a primitive that the runtime has");
    } else if (!takes(operands, node.args.length)) {
      reject(node, `${operands.evaluated.length} operands for ${node.name}, not ${node.args.length}`);
    } else if ((operands.effect ?? node.effect) !== node.effect) {
      reject(node, `${node.name} as ${operands.effect ? "an effect" : "a pure primitive"}`);
    }
  }

  /** A curried constructor may wait for fields, but only a newtype's can be given more than it has. */
  function checkApplication(node: Node<Matrices, "App">): void {
    const found = node.fn.tag === "Con" ? declarations.findConstructor(node.fn.name) : undefined;
    const size = found && found.context.length + found.fields.length;
    if (found && size !== undefined && node.args.length > size && declarations.typeOf(found.name).form !== "newtype")
      reject(node, `at most ${size} fields for ${found.name}, not ${node.args.length}`);
  }

  forEachNode(language, module, (node: AnyNode) => {
    if (!isCounted(node)) return;
    switch (node.tag) {
      case "Case":
        return checkBranches(node, node.alts);
      case "ConstructorGroup":
      case "LiteralGroup":
        return checkBranches(node, node.branches);
      case "Build":
        return void checkFields(node, node.name, node.args.length);
      case "PCon":
        return void checkFields(node, node.name, node.dictionaries.length + node.args.length);
      case "Prim":
        return checkPrimitive(node);
      case "Lit":
        return checkLiteral(node, node);
      case "App":
        return checkApplication(node);
      case "Matrix":
        for (const row of node.rows)
          if (row.patterns.length !== node.subjects.length) reject(row, "one pattern for each subject");
        return;
      case "Constructor":
        if (hasLayouts && !node.layout) reject(node, "a constructor whose layout has been chosen");
    }
  });
}
