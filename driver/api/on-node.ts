/** `lamina-nanopass` under Node, where an interpreter that never returns can be stopped. */
import { host } from "../kit/host-timer.ts";
import { stopAfter } from "../tools/node/timer.ts";

host.timer = stopAfter;

export * from "../../index.ts";
