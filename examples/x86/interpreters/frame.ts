/**
 * All that one call of a function can see: the registers, its variables and its part of the stack. A real processor
 * would go on with whatever a location happens to hold. Here such a location holds Junk, which says how it got there.
 */
import { CALLEE_SAVED, CALLER_SAVED, stackArguments } from "../support/registers.ts";
import type { Routine, X86 } from "./loader.ts";
import { trap } from "./world.ts";

export interface Junk {
  /** Goes on from "%rcx, which". */
  readonly why: string;
}

export type Word = bigint | Junk;

const UNSET: Junk = { why: "nothing has set" };
const CALLERS: ReadonlyMap<string, Junk> = new Map(
  CALLEE_SAVED.map((name) => [name, { why: `holds what the caller left in %${name}` }]),
);

export class Frame {
  readonly routine: Routine;
  /** Of the next instruction. */
  position = 0;
  /** What the last Compare saw, until an instruction overwrites the flags. */
  flags: readonly [left: bigint, right: bigint] | undefined;
  readonly #registers = new Map<string, Word>(CALLERS);
  /** Variables, slots and memory. */
  readonly #cells = new Map<string, Word>();
  /** Where the return address is. The frame lies below it, and the arguments above. */
  readonly #top: bigint;
  readonly #arity: number;

  constructor(routine: Routine, top: bigint, arity: number) {
    this.routine = routine;
    this.#top = top;
    this.#arity = arity;
    this.#registers.set("rsp", top);
  }

  trap(problem: string): never {
    const line = this.routine.code[this.position - 1]?.span?.line;
    return trap(`${this.routine.name} ${problem}${line === undefined ? "" : ` (source line ${line})`}`);
  }

  read(operand: X86<"Operand">): bigint {
    if (operand.tag === "Integer") return operand.value;
    const word = this.peek(operand);
    return typeof word === "bigint" ? word : this.trap(`reads ${this.#describe(operand)}, which ${word.why}`);
  }

  /** Saving and restoring a register may move Junk. */
  peek(place: X86<"Place">): Word {
    const home = this.#homeOf(place);
    return (home.tag === "Register" ? this.#registers.get(home.name) : this.#cells.get(this.#keyOf(home))) ?? UNSET;
  }

  write(place: X86<"Place">, word: Word): void {
    const home = this.#homeOf(place);
    if (home.tag === "Register") this.#registers.set(home.name, word);
    else this.#cells.set(this.#keyOf(home), word);
  }

  clobber(junk: Junk): void {
    for (const name of CALLER_SAVED) this.#registers.set(name, junk);
    this.flags = undefined;
  }

  /** What `ret` relies on, and what the caller does. */
  checkRestored(): void {
    if (this.#registers.get("rsp") !== this.#top) this.trap("returns with %rsp away from the return address");
    for (const [name, junk] of CALLERS)
      if (this.#registers.get(name) !== junk) this.trap(`returns without restoring %${name}`);
  }

  #homeOf(place: X86<"Place">): X86<"Place"> {
    return (place.tag === "Variable" && this.routine.homes.get(place.name)) || place;
  }

  #keyOf(place: Exclude<X86<"Place">, { tag: "Register" }>): string {
    if (place.tag === "Variable") return place.name;
    if (place.tag !== "Memory") return `${place.tag.toLowerCase()}[${place.index}]`;
    const address = this.read({ tag: "Register", name: place.base }) + BigInt(place.offset);
    const offset = Number(address - this.#top);
    const isOwn = offset < 0 ? address >= this.read({ tag: "Register", name: "rsp" }) : offset > 0;
    if (!isOwn || offset % 8 !== 0 || offset > 8 * stackArguments(this.#arity))
      this.trap(`touches ${this.#describe(place)}, which is no word of its frame`);
    return `@${offset}`;
  }

  #describe(place: X86<"Place">): string {
    const home = this.#homeOf(place);
    if (place.tag === "Variable" && home !== place) return `${place.name} from ${this.#describe(home)}`;
    if (place.tag === "Memory") return `${place.offset}(%${place.base})`;
    return place.tag === "Register" ? `%${place.name}` : this.#keyOf(place);
  }
}
