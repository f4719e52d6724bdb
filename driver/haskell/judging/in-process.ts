/** Runs a compiled program in this thread, which saves starting a process for each of thousands. */
import fs from "node:fs";
import type { Writable } from "node:stream";
import { compileFunction } from "node:vm";
import { messageOf } from "../../../ir/kit/kit-error.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Execution, Product, RunConditions } from "../../tools/compiler.ts";
import { HookFault } from "../../tools/hook-fault.ts";
import { builtFiles } from "../built-files.ts";
import { type Linkage, linkProgram } from "../link/executable.ts";
import { requireForForeignCode } from "../link/program-thread.ts";

const MOST_BYTES = 2 ** 22;

/** Compiled once. Each call makes a runtime with fresh state, for a stand-in of `process`. */
let makeRuntime: ReturnType<typeof compileFunction> | undefined;

export function executeInProcess(module: Product<AnyNode, Linkage>, { args, stdin }: RunConditions): Execution {
  const { program, hasMain } = linkProgram(module, "runtime");
  if (!hasMain) return { stdout: "" };
  makeRuntime ??= compileFunction(`"use strict"; return ${fs.readFileSync(builtFiles.runtime, "utf8")}`, ["process"]);
  const streams = new Streams(stdin());
  const [stdout, stderr] = [streams.writable(1), streams.writable(2)];
  const getBuiltinModule = (name: string): unknown =>
    name === "node:fs" ? streams.fileSystem() : process.getBuiltinModule(name);
  const ownProcess = { __proto__: process, env: { ...process.env }, stdout, stderr, getBuiltinModule };
  const { Console } = process.getBuiltinModule("node:console");
  const globals = { process: ownProcess, console: new Console(stdout, stderr), require: requireForForeignCode };
  try {
    const start = compileFunction(`return (${program})()`, ["runtime", ...Object.keys(globals)]);
    const status: number = start(makeRuntime(ownProcess), ...Object.values(globals)).run("Main", args);
    return { stdout: streams.text(1), stderr: streams.text(2), status, stopped: streams.isFull };
  } catch (thrown) {
    if (streams.isFull) return { stdout: "", stopped: true };
    throw new HookFault(`The compiled program is malformed: ${messageOf(thrown)}.`);
  }
}

/** The three standard descriptors, in memory. */
class Streams {
  readonly #written: { descriptor: number; bytes: Buffer }[] = [];
  #size = 0;
  #unread: Uint8Array;

  constructor(input: Uint8Array) {
    this.#unread = input;
  }

  get isFull(): boolean {
    return this.#size > MOST_BYTES;
  }

  text(wanted: number): string {
    return Buffer.concat(
      this.#written.flatMap(({ descriptor, bytes }) => (descriptor === wanted ? bytes : [])),
    ).toString();
  }

  writable(descriptor: number): Writable {
    const { Writable } = process.getBuiltinModule("node:stream");
    return new Writable({
      write: (bytes, _encoding, done) => {
        this.#write(descriptor, bytes);
        done();
      },
    });
  }

  /** Other descriptors are the real ones. */
  fileSystem(): object {
    type Transfer = (descriptor: number, bytes: Buffer, start?: number, length?: number, position?: number) => number;
    const writeSync: Transfer = (descriptor, bytes, start = 0, length = bytes.length - start, position) =>
      descriptor > 2
        ? fs.writeSync(descriptor, bytes, start, length, position)
        : this.#write(descriptor, bytes.subarray(start, start + length));
    const readSync: Transfer = (descriptor, bytes, start = 0, length = bytes.length - start, position) => {
      if (descriptor > 2) return fs.readSync(descriptor, bytes, start, length, position ?? null);
      const taken = this.#unread.subarray(0, length);
      bytes.set(taken, start);
      this.#unread = this.#unread.subarray(taken.length);
      return taken.length;
    };
    const fstatSync = (descriptor: number): object =>
      descriptor > 2 ? fs.fstatSync(descriptor) : { isCharacterDevice: () => false, isFile: () => true };
    const { constants, openSync, closeSync, ftruncateSync } = fs;
    return { constants, openSync, closeSync, ftruncateSync, writeSync, readSync, fstatSync };
  }

  #write(descriptor: number, bytes: Buffer): number {
    this.#size += bytes.length;
    if (this.isFull) throw new Error("The program printed too much.");
    this.#written.push({ descriptor, bytes });
    return bytes.length;
  }
}
