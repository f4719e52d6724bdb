/** `npm run record:grammars` adds new versions. With `-- --afresh` it also replaces those on record. */
import { readFileSync, writeFileSync } from "node:fs";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { fingerprints, recordFile } from "./grammars.ts";

const kept = process.argv.includes("--afresh") ? {} : JSON.parse(readFileSync(recordFile, "utf8"));
writeFileSync(recordFile, `${JSON.stringify({ ...fingerprints(pipeline.languages), ...kept }, null, 2)}\n`);
