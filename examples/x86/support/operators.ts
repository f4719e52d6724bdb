/** What the operators mean. An int has 64 bits, and wraps round. */

export const ARITHMETIC = ["+", "-", "*", "/", "%"] as const;
export const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="] as const;
export type Arithmetic = (typeof ARITHMETIC)[number];
export type Comparison = (typeof COMPARISONS)[number];

export const OPPOSITE = { "==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">" } as const;

export function wrap(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

export function divides(operator: Arithmetic): operator is "/" | "%" {
  return operator === "/" || operator === "%";
}

/** Division rounds towards zero. The caller sees to it that the divisor is not zero. */
export function calculate(operator: Arithmetic, left: bigint, right: bigint): bigint {
  switch (operator) {
    case "+":
      return wrap(left + right);
    case "-":
      return wrap(left - right);
    case "*":
      return wrap(left * right);
    case "/":
      return wrap(left / right);
    case "%":
      return left % right;
  }
}

export function holds(operator: Comparison, left: bigint, right: bigint): boolean {
  if (left === right) return operator === "==" || operator === "<=" || operator === ">=";
  return operator === "!=" || operator.startsWith(left < right ? "<" : ">");
}
