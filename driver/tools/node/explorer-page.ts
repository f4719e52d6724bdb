/** One self-contained page. The recording is compressed into base64, so no text of the user's is ever read as HTML. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Recording } from "../explorer/recording.ts";
import { codeFolder } from "./files/package-paths.ts";

export function pageOf(recording: Recording): string {
  const built = (name: string): string => readFileSync(join(codeFolder, name), "utf8");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>Lamina</title>
<style>${built("explorer.css")}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
<script id="recording" type="text/plain">${gzipSync(JSON.stringify(recording)).toString("base64")}</script>
<script>${built("explorer.js")}</script>
</body>
</html>
`;
}
