/** Standard input, output and error, in memory. A program is run many times over, so it may touch nothing real. */
import { SystemFailure } from "../../../lib/runtime/system-failure.ts";
import { codeAt, isSurrogate, unpackString } from "../../../lib/runtime/text.ts";
import { just } from "../../../lib/runtime/values.ts";
import type { Machine } from "../../kit/interpreter.ts";

// In the order of BufferMode's constructors.
const [UNBUFFERED, LINE_BUFFERED, BLOCK_BUFFERED] = [0, 1, 2];
/** As in the runtime. It decides how much is printed of a string that fails midway. */
const DRAFT_SIZE = 2047;
const NEWLINE = 10;

interface Channel {
  readonly name: string;
  buffering: number;
  /** "semi-closed" once a lazy string owns the rest of the input. */
  state: "open" | "semi-closed" | "closed";
  written: string;
}

/** The part of one `hPutStr` that has not reached its channel. */
interface Draft {
  readonly channel: Channel;
  text: string;
}

function ifOpen(channel: Channel, operation: string): Channel {
  if (channel.state === "open") return channel;
  throw new SystemFailure("IllegalOperation", operation, channel.name, `handle is ${channel.state}`);
}

export class Console {
  readonly stdin: Channel = { name: "<stdin>", buffering: BLOCK_BUFFERED, state: "open", written: "" };
  readonly stdout: Channel = { name: "<stdout>", buffering: BLOCK_BUFFERED, state: "open", written: "" };
  readonly stderr: Channel = { name: "<stderr>", buffering: UNBUFFERED, state: "open", written: "" };
  readonly #machine: Machine;
  #position = 0;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** Under the names that they have in the runtime. */
  readonly primitives = {
    programName: () => unpackString("main"),
    programArguments: () => 0,
    endProgram: () => 0,
    standardChannel: (descriptor: number) => [this.stdin, this.stdout, this.stderr][descriptor],
    channelName: ({ name }: Channel) => unpackString(name),
    getBuffering: ({ buffering }: Channel) => buffering,
    isChannelOpen: (channel: Channel) => Number(channel.state === "open"),
    isChannelClosed: (channel: Channel) => Number(channel.state === "closed"),
    isChannelReadable: (channel: Channel) => Number(ifOpen(channel, "hIsReadable") === this.stdin),
    isChannelWritable: (channel: Channel) => Number(ifOpen(channel, "hIsWritable") !== this.stdin),
    setBinary: (_: Channel, binary: number) => (binary ? this.#machine.giveUp("the program reads or writes bytes") : 0),
    setBuffering: (channel: Channel, buffering: number) => {
      if (channel.state === "closed") ifOpen(channel, "hSetBuffering");
      channel.buffering = buffering;
      return 0;
    },

    flushChannel: (channel: Channel) => this.#write(channel, ""),
    putCharacter: (channel: Channel, code: number) => this.#write(channel, this.#character(code)),
    startDraft: (channel: Channel): Draft => {
      this.#write(channel, "");
      return { channel, text: "" };
    },
    extendDraft: (draft: Draft, code: number) => {
      const { buffering } = draft.channel;
      if (draft.text.length >= DRAFT_SIZE) this.#commit(draft);
      draft.text += this.#character(code);
      return buffering === UNBUFFERED || (buffering === LINE_BUFFERED && code === NEWLINE) ? this.#commit(draft) : 0;
    },
    commitDraft: (draft: Draft) => this.#commit(draft),

    isAtEnd: (channel: Channel) => (this.#unread(channel, "hIsEOF") === "" ? 1 : 0),
    peekCharacter: (channel: Channel) => codeAt(this.#awaited(channel, "hLookAhead"), 0),
    getCharacter: (channel: Channel) => {
      const code = codeAt(this.#awaited(channel, "hGetChar"), 0);
      this.#position += String.fromCodePoint(code).length;
      return code;
    },
    getLine: (channel: Channel) => {
      const [line = ""] = this.#awaited(channel, "hGetLine").split("\n", 1);
      this.#position += line.length + 1;
      return unpackString(line);
    },
    startContents: (channel: Channel) => {
      this.#unread(channel, "hGetContents");
      this.stdin.state = "semi-closed";
      return 0;
    },
    nextChunk: () => {
      const rest = this.#machine.input.slice(this.#position);
      this.#position += rest.length;
      if (rest === "") this.stdin.state = "closed";
      return rest === "" ? 0 : just(rest);
    },
  };

  #character(code: number): string {
    if (isSurrogate(code)) this.#machine.giveUp("the program prints a character that has no UTF-8");
    return String.fromCodePoint(code);
  }

  #write(channel: Channel, text: string): 0 {
    if (channel === this.stdin) this.#machine.giveUp("the program writes to stdin");
    channel.written += text;
    return 0;
  }

  #commit(draft: Draft): 0 {
    this.#write(draft.channel, draft.text);
    draft.text = "";
    return 0;
  }

  #unread(channel: Channel, operation: string): string {
    if (channel !== this.stdin) this.#machine.giveUp(`the program reads from ${channel.name}`);
    ifOpen(channel, operation);
    return this.#machine.input.slice(this.#position);
  }

  #awaited(channel: Channel, operation: string): string {
    const text = this.#unread(channel, operation);
    if (text === "") throw new SystemFailure("EOF", operation, channel.name);
    return text;
  }
}
