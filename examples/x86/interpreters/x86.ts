/**
 * The meaning of every language from Selected to Assembly. It is stricter than a processor: it traps when a program
 * reads what is unset or clobbered, breaks the calling convention, or reaches outside its frame.
 */
import { register } from "../support/build.ts";
import { calculate, holds, wrap } from "../support/operators.ts";
import { ARGUMENTS } from "../support/registers.ts";
import { isRuntime } from "../support/runtime.ts";
import { Frame } from "./frame.ts";
import { type Action, load, type Routine, type X86 } from "./loader.ts";
import { interpreterInWorld, trap, type World } from "./world.ts";

type Call = Extract<Action, { tag: "Call" }>;

const [RAX, RDX, RSP] = [register("rax"), register("rdx"), register("rsp")];
const TOP_OF_STACK = { tag: "Memory", base: "rsp", offset: 0 } as const;
const FIRST_RETURN_ADDRESS = 2n ** 40n - 8n;

class Processor {
  readonly #world: World;
  readonly #routines: ReadonlyMap<string, Routine>;
  /** Until frames are laid out, the stack's places have names, and the callee-saved registers save themselves. */
  readonly #hasFrames: boolean;
  /** The calls that wait for a result, each with the place that it wants it in. */
  readonly #waiting: { frame: Frame; result: X86<"Place"> }[] = [];

  constructor({ functions }: X86<"Program">, world: World, hasFrames: boolean) {
    this.#world = world;
    this.#routines = new Map(functions.map((fn) => [fn.name, load(fn)]));
    this.#hasFrames = hasFrames;
  }

  run(): void {
    let frame: Frame | undefined = this.#enter("main", [], FIRST_RETURN_ADDRESS, false);
    while (frame) {
      this.#world.machine.tick();
      const action: Action = frame.routine.code[frame.position++] ?? frame.trap("runs off its end");
      if (action.tag === "Call") frame = this.#call(action, frame);
      else if (action.tag === "Return") frame = this.#return(frame.read("value" in action ? action.value : RAX), frame);
      else perform(action, frame);
    }
  }

  #argumentPlace(position: number, side: "Incoming" | "Outgoing"): X86<"Place"> {
    const name = ARGUMENTS[position];
    if (name) return register(name);
    const index = position - ARGUMENTS.length;
    if (!this.#hasFrames) return { tag: side, index };
    return { tag: "Memory", base: "rsp", offset: 8 * index + (side === "Incoming" ? 8 : 0) };
  }

  #call(call: Call, frame: Frame): Frame {
    const isWhole = "args" in call;
    const places = isWhole ? [] : Array.from({ length: call.arity }, (_, i) => this.#argumentPlace(i, "Outgoing"));
    const args = (isWhole ? call.args : places).map((arg) => frame.read(arg));
    const rsp = frame.read(RSP);
    if (this.#hasFrames && rsp % 16n !== 0n) frame.trap(`calls ${call.callee} with %rsp not a multiple of 16`);
    const junk = { why: `the call of ${call.callee} has clobbered` };
    for (const place of places) frame.write(place, junk);
    frame.clobber(junk);
    const result = isWhole ? call.to : RAX;
    if (isRuntime(call.callee)) {
      frame.write(result, this.#world.callRuntime(call.callee, args));
      return frame;
    }
    this.#waiting.push({ frame, result });
    return this.#enter(call.callee, args, rsp - 8n, isWhole);
  }

  #enter(name: string, args: readonly bigint[], top: bigint, isWhole: boolean): Frame {
    const routine = this.#routines.get(name) ?? trap(`there is no function ${name}`);
    const frame = new Frame(routine, top, args.length);
    this.#world.enterCall();
    for (const [i, arg] of args.entries()) {
      const param = (): string => routine.params[i] ?? frame.trap(`was called with ${args.length} arguments`);
      frame.write(isWhole ? { tag: "Variable", name: param() } : this.#argumentPlace(i, "Incoming"), arg);
    }
    return frame;
  }

  #return(value: bigint, frame: Frame): Frame | undefined {
    if (this.#hasFrames) frame.checkRestored();
    this.#world.leaveCall();
    const caller = this.#waiting.pop();
    caller?.frame.write(caller.result, value);
    return caller?.frame;
  }
}

function jumpTo(label: string, frame: Frame): void {
  frame.position = frame.routine.labels.get(label) ?? frame.trap(`has no label ${label}`);
}

function divide(divisor: bigint, frame: Frame): void {
  const dividend = (frame.read(RDX) << 64n) | BigInt.asUintN(64, frame.read(RAX));
  if (divisor === 0n || wrap(dividend / divisor) !== dividend / divisor)
    frame.trap(`has idivq divide ${dividend} by ${divisor}`);
  frame.write(RAX, dividend / divisor);
  frame.write(RDX, dividend % divisor);
}

function perform(action: Exclude<Action, { tag: "Call" | "Return" }>, frame: Frame): void {
  if (action.tag === "Apply" || action.tag === "Negate" || action.tag === "Divide") frame.flags = undefined;
  switch (action.tag) {
    case "Move":
      frame.write(action.to, frame.read(action.from));
      break;
    case "Apply":
      frame.write(action.to, calculate(action.operator, frame.read(action.to), frame.read(action.from)));
      break;
    case "Negate":
      frame.write(action.to, wrap(-frame.read(action.to)));
      break;
    case "Extend":
      frame.write(RDX, frame.read(RAX) < 0n ? -1n : 0n);
      break;
    case "Divide":
      divide(frame.read(action.by), frame);
      break;
    case "Push": {
      const word = frame.peek(register(action.register));
      frame.write(RSP, frame.read(RSP) - 8n);
      frame.write(TOP_OF_STACK, word);
      break;
    }
    case "Pop": {
      const word = frame.peek(TOP_OF_STACK);
      frame.write(RSP, frame.read(RSP) + 8n);
      frame.write(register(action.register), word);
      break;
    }
    case "Jump":
      jumpTo(action.target, frame);
      break;
    case "Branch":
      jumpTo(holds(action.operator, frame.read(action.left), frame.read(action.right)) ? action.yes : action.no, frame);
      break;
    case "Compare":
      frame.flags = [frame.read(action.left), frame.read(action.right)];
      break;
    case "JumpIf":
      if (holds(action.operator, ...(frame.flags ?? frame.trap("tests flags that no cmpq has just set"))))
        jumpTo(action.target, frame);
      break;
    case "Label":
      break;
  }
}

export const runWithoutFrames = interpreterInWorld((program: X86<"Program">, world) =>
  new Processor(program, world, false).run(),
);
export const runWithFrames = interpreterInWorld((program: X86<"Program">, world) =>
  new Processor(program, world, true).run(),
);
