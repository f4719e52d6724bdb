/**
 * Writes a plan out against what is in scope. Loops have constant bounds, and counters that nothing assigns. A function
 * calls only those before it, and itself with a smaller `depth`. A call that would go over the budget is left out.
 */
import { ARITHMETIC, COMPARISONS } from "../support/operators.ts";
import type { ExprPlan, FunctionPlan, StatementPlan, Type } from "./plans.ts";

interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly isFixed?: boolean;
}

export interface Callee extends Pick<FunctionPlan, "params" | "result" | "recurs"> {
  readonly name: string;
  /** A bound on the statements that one call runs. */
  readonly cost: number;
}

interface Scope {
  readonly variables: readonly Variable[];
  /** How many times this point may run in one call. More than 1 means that it is in a loop. */
  readonly laps: number;
}

const BUDGET = 400;
const LAPS = 3;
const DEPTH = 2;
/** Few enough to be hidden often. Some are words that the assembler or the C library knows. */
const NAMES = "a b c d e f g h i j k l m n rax main printf".split(" ");
const ZERO: ExprPlan = { form: "constant", pick: 0, value: 0n, parts: [] };

const among = <T>(choices: readonly T[], pick: number): T | undefined => choices[pick % choices.length];
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function declaring(variable: Variable, scope: Scope): Scope {
  return { ...scope, variables: [variable, ...scope.variables.filter(({ name }) => name !== variable.name)] };
}

class FunctionWriter {
  cost = 1;
  readonly #callees: readonly Callee[];
  readonly #result: Type | undefined;
  #counters = 0;

  constructor(callees: readonly Callee[], result: Type | undefined) {
    this.#callees = callees;
    this.#result = result;
  }

  expr(plan: ExprPlan, type: Type, scope: Scope): string {
    const { form, pick, value } = plan;
    const part = (i: number, wanted: Type): string =>
      this.expr(plan.parts[i] ?? { ...ZERO, form: "variable", pick: pick + i, value }, wanted, scope);
    const constant = type === "int" ? String(value) : String(pick % 2 === 1);
    switch (form) {
      case "constant":
        return constant;
      case "variable":
        return (
          among(
            scope.variables.filter((each) => each.type === type),
            pick,
          )?.name ?? constant
        );
      case "read":
        return type === "int" ? "read()" : constant;
      case "unary":
        return `${type === "int" ? "-" : "!"}${part(0, type)}`;
      case "conditional":
        return `(${part(0, "bool")} ? ${part(1, type)} : ${part(2, type)})`;
      case "call":
        return this.#call(plan, (callee) => callee.result === type, scope) ?? part(0, type);
      case "binary": {
        const symbol = among<string>(type === "int" ? ARITHMETIC : [...COMPARISONS, "&&", "||"], pick) ?? "";
        const operands =
          symbol === "&&" || symbol === "||" || (/^[=!]=$/.test(symbol) && value % 3n === 0n) ? "bool" : "int";
        // A division by zero hides the rest of a program, so most divisors are made odd.
        const isMadeOdd = /[/%]/.test(symbol) && value % 8n !== 0n;
        return `(${part(0, operands)} ${symbol} ${isMadeOdd ? `(${part(1, "int")} * 2 - 1)` : part(1, operands)})`;
      }
    }
  }

  arguments(params: readonly Type[], { parts, pick }: ExprPlan, scope: Scope): string[] {
    return params.map((type, i) =>
      this.expr(parts[i] ?? { ...ZERO, form: "variable", pick: pick + i, value: BigInt(i) }, type, scope),
    );
  }

  #call(plan: ExprPlan, fits: (callee: Callee) => boolean, scope: Scope): string | undefined {
    const callee = among(
      this.#callees.filter((each) => fits(each) && this.cost + scope.laps * each.cost <= BUDGET),
      plan.pick,
    );
    if (!callee) return undefined;
    this.cost += scope.laps * callee.cost;
    return `${callee.name}(${[...(callee.recurs ? [DEPTH] : []), ...this.arguments(callee.params, plan, scope)].join(", ")})`;
  }

  /** Gives the scope at its end too. */
  block(plans: readonly StatementPlan[], outer: Scope): { lines: string[]; scope: Scope } {
    let scope = outer;
    const lines = plans.flatMap((plan) => {
      this.cost += scope.laps;
      if (plan.form !== "let") return this.#statement(plan, scope);
      const variable: Variable = { name: among(NAMES, plan.pick) ?? "a", type: plan.pick % 5 === 4 ? "bool" : "int" };
      const line = `let ${variable.name} = ${this.expr(plan.expr, variable.type, scope)};`;
      scope = declaring(variable, scope);
      return line;
    });
    return { lines, scope };
  }

  #statement({ form, pick, expr, first, second }: StatementPlan, scope: Scope): string[] {
    const nested = (plans: readonly StatementPlan[], inner = scope): string[] =>
      indented(this.block(plans, inner).lines);
    const target = among(
      scope.variables.filter(({ isFixed }) => !isFixed),
      pick,
    );
    const call = form === "call" ? this.#call(expr, () => true, scope) : undefined;
    if (call) return [`${call};`];
    if (form === "assign" && target) return [`${target.name} = ${this.expr(expr, target.type, scope)};`];
    if (form === "if") {
      const otherwise = second.length > 0 ? ["} else {", ...nested(second)] : [];
      return [`if ${this.expr(expr, "bool", scope)} {`, ...nested(first), ...otherwise, "}"];
    }
    if (form === "for" || form === "while") {
      const name = `count${++this.#counters}`;
      const inner = declaring({ name, type: "int", isFixed: true }, { ...scope, laps: scope.laps * (LAPS + 1) });
      const laps = LAPS - (pick % (LAPS + 1));
      if (form === "for") return [`for ${name} in 0..${laps} {`, ...nested(first, inner), "}"];
      const test = `${name} < ${laps} && (${name} == 0 || ${this.expr(expr, "bool", inner)})`;
      return [`let ${name} = 0;`, `while ${test} {`, `  ${name} = ${name} + 1;`, ...nested(first, inner), "}"];
    }
    if (form === "leave") {
      const way = (scope.laps > 1 && among(["break", "continue", ""], pick)) || this.returning(expr, scope);
      return [`if ${this.expr(expr, "bool", scope)} { ${way}; }`];
    }
    return [`print(${this.expr(expr, pick % 4 === 3 ? "bool" : "int", scope)});`];
  }

  returning(plan: ExprPlan, scope: Scope): string {
    return this.#result ? `return ${this.expr(plan, this.#result, scope)}` : "return";
  }
}

/** It ends by printing its variables, so that they are all live at once and a wrong value shows. */
export function writeFunction(name: string, plan: FunctionPlan, callees: Callee[]): string {
  const writer = new FunctionWriter([...callees], plan.result);
  const params = plan.params.map((type, i): Variable => ({ name: NAMES[i] ?? "a", type }));
  const variables: Variable[] = plan.recurs ? [{ name: "depth", type: "int", isFixed: true }, ...params] : params;
  const { lines, scope } = writer.block(plan.body, { variables, laps: 1 });
  if (plan.recurs)
    lines.push(
      `if depth > 0 { ${name}(${["depth - 1", ...writer.arguments(plan.params, plan.last, scope)].join(", ")}); }`,
    );
  const shown = scope.variables.filter((_, i) => Math.floor(plan.last.pick / 2 ** (i % 6)) % 4 !== 0);
  lines.push(...shown.map((variable) => `print(${variable.name});`));
  if (plan.result) lines.push(`${writer.returning(plan.last, scope)};`);
  callees.push({ ...plan, name, cost: (writer.cost + shown.length) * (plan.recurs ? DEPTH + 1 : 1) });
  const signature = `${name}(${variables.map((each) => `${each.name}: ${each.type}`).join(", ")})${plan.result ? `: ${plan.result}` : ""}`;
  return [`fn ${signature} {`, ...indented(lines), "}\n"].join("\n");
}
