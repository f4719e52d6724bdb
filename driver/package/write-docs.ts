/** `npm run docs` */
import { writeFileSync } from "node:fs";
import { pipeline } from "../haskell/pipeline.ts";
import { generatedDocs } from "../tools/generated-docs.ts";

for (const [path, text] of Object.entries(generatedDocs(pipeline))) writeFileSync(`docs/${path}`, text);
