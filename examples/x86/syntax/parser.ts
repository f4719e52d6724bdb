/** Functions and statements, by recursive descent. The README has the grammar. */
import type { Node, Program } from "lamina-nanopass";
import type { Surface, Tokens } from "../languages/parse.ts";
import { Cursor } from "./cursor.ts";
import { expression } from "./expressions.ts";
import { SyntaxFault } from "./fault.ts";

type Statement = Node<Surface, "Statement">;

export function parseProgram({ tokens }: Program<Tokens>): Program<Surface> {
  const cursor = new Cursor(tokens);
  const functions: Node<Surface, "Function">[] = [];
  while (cursor.peek().kind !== "end") functions.push(definition(cursor));
  return { tag: "Program", functions };
}

function definition(cursor: Cursor): Node<Surface, "Function"> {
  const first = cursor.peek();
  if (!cursor.accept("fn")) cursor.fail("`fn` to start a function");
  const name = cursor.name("the function's name");
  const params = cursor.list("parameters", () => parameter(cursor));
  const result = cursor.accept(":") ? { result: type(cursor) } : {};
  return { tag: "Function", name, params, ...result, body: block(cursor), span: cursor.spanFrom(first) };
}

function parameter(cursor: Cursor): Node<Surface, "Param"> {
  const first = cursor.peek();
  const name = cursor.name("a parameter's name");
  cursor.expect(":", `and a type after ${name}`);
  return { tag: "Param", name, type: type(cursor), span: cursor.spanFrom(first) };
}

function type(cursor: Cursor): "int" | "bool" {
  return cursor.accept("int") ? "int" : cursor.accept("bool") ? "bool" : cursor.fail("`int` or `bool`");
}

function block(cursor: Cursor): Statement[] {
  const opening = cursor.peek();
  cursor.expect("{", "to start a block");
  const statements: Statement[] = [];
  while (cursor.peek().kind !== "end" && !["}", "fn"].includes(cursor.peek().text)) statements.push(statement(cursor));
  cursor.expect("}", `to close the block of line ${opening.span?.line}`);
  return statements;
}

function statement(cursor: Cursor): Statement {
  const first = cursor.peek();
  const compound = compoundStatement(cursor);
  const node = compound ?? simpleStatement(cursor);
  if (!compound) cursor.expect(";", "to end the statement");
  return { ...node, span: cursor.spanFrom(first) };
}

function compoundStatement(cursor: Cursor): Statement | undefined {
  if (cursor.accept("while")) return { tag: "While", test: expression(cursor), body: block(cursor) };
  if (cursor.accept("if")) {
    const [test, yes] = [expression(cursor), block(cursor)];
    if (!cursor.accept("else")) return { tag: "If", test, yes, no: [] };
    return { tag: "If", test, yes, no: cursor.peek().text === "if" ? [statement(cursor)] : block(cursor) };
  }
  if (!cursor.accept("for")) return undefined;
  const name = cursor.name("the name of a counter");
  cursor.expect("in", `after \`for ${name}\``);
  const from = expression(cursor);
  cursor.expect("..", "between the bounds");
  return { tag: "For", name, from, to: expression(cursor), body: block(cursor) };
}

function simpleStatement(cursor: Cursor): Statement {
  if (cursor.accept("break")) return { tag: "Break" };
  if (cursor.accept("continue")) return { tag: "Continue" };
  if (cursor.accept("return"))
    return cursor.peek().text === ";" ? { tag: "Return" } : { tag: "Return", value: expression(cursor) };
  if (cursor.accept("print")) {
    cursor.expect("(", "after `print`");
    const value = expression(cursor);
    cursor.expect(")", "since `print` takes one argument");
    return { tag: "Print", value };
  }
  if (cursor.accept("let")) {
    const name = cursor.name("a name after `let`");
    const stated = cursor.accept(":") ? { type: type(cursor) } : {};
    cursor.expect("=", `and a first value for ${name}`);
    return { tag: "Let", name, ...stated, value: expression(cursor) };
  }
  if (cursor.peek().kind !== "name" && cursor.peek().text !== "read") cursor.fail("a statement");
  const value = expression(cursor);
  if (value.tag === "Variable" && cursor.accept("="))
    return { tag: "Assign", name: value.name, value: expression(cursor) };
  if (value.tag === "Call" || value.tag === "Read") return { tag: "Do", value };
  throw new SyntaxFault(value.span, "This is not a statement. Only a call or an assignment can stand alone.");
}
