/** The running program's name, arguments, environment and clock. */
import { force, type Lazy } from "../kit/heap.ts";
import { SystemFailure } from "../system-failure.ts";
import { packForSystem, packString, unpackString } from "../text.ts";
import { cons, just, type List, type Maybe, type Pair, pair, type Unit } from "../values.ts";
import { openChannels } from "./channel.ts";
import { writePending } from "./output.ts";
import { restoreTerminal } from "./terminal.ts";

type Text = List<number>;

let currentName = "main";
let currentArguments: readonly string[] = [];

export function setProgram(name: string, args: readonly string[]): void {
  currentName = name;
  currentArguments = args;
}

const listOf = <T>(items: readonly T[]): List<T> => items.reduceRight<List<T>>((tail, item) => cons(item, tail), 0);

export const programName = (): Text => unpackString(currentName);
export const programArguments = (): List<Text> => listOf(currentArguments.map(unpackString));

export function replaceProgram(name: Lazy<Text>, args: Lazy<List<Text>>): Unit {
  const packed: string[] = [];
  for (let cell = force(args); cell !== 0; cell = force(cell.b)) packed.push(packForSystem(cell.a, "withArgs"));
  setProgram(packForSystem(name, "withProgName"), packed);
  return 0;
}

export function environment(): List<Pair<Text, Text>> {
  return listOf(Object.entries(process.env).map(([name, value = ""]) => pair(unpackString(name), unpackString(value))));
}

export function lookupVariable(name: Lazy<Text>): Maybe<Text> {
  const value = process.env[packString(name)];
  return typeof value === "string" ? just(unpackString(value)) : 0;
}

/** An empty value removes the variable. */
export function setVariable(name: Lazy<Text>, value: Lazy<Text>): Unit {
  const [key, text] = [packForSystem(name, "setEnv"), packForSystem(value, "setEnv")];
  if (text === "") delete process.env[key];
  else process.env[key] = text;
  return 0;
}

export function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Like GHC at exit, it ignores a channel that can no longer be written. */
function flushAll(): void {
  for (const channel of openChannels) {
    try {
      writePending(channel);
    } catch (thrown) {
      if (!(thrown instanceof SystemFailure)) throw thrown;
    }
  }
}

export function endProgram(): Unit {
  flushAll();
  restoreTerminal();
  return 0;
}
