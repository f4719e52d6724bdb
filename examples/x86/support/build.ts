/** Short ways to build the nodes that many languages have. */
import type { Register } from "./registers.ts";

export const integer = (value: bigint) => ({ tag: "Integer", value }) as const;
export const variable = (name: string) => ({ tag: "Variable", name }) as const;
export const register = (name: Register) => ({ tag: "Register", name }) as const;
export const jump = (target: string) => ({ tag: "Jump", target }) as const;
export const move = <From, To>(from: From, to: To) => ({ tag: "Move", from, to }) as const;
