// The whole site as one file, which runs from the disk.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { TYPES } from "../static-server.js";
import { withPolicy } from "./policy.js";

/**
 * @param {string} site The folder.
 * @param {string} page Its HTML.
 * @param {string[]} names The files that the page or its style sheets name.
 */
export function singleFile(site, page, names) {
  /** @type {(text: string) => string} Each name gives way to a data: address. */
  const embed = (text) =>
    text.replace(/(?<=["(])(?:\.\/)?([\w./-]+)(?=[")])/g, (written, name) => {
      if (!names.includes(name)) return written;
      const content = readFileSync(join(site, name));
      const body = name.endsWith(".css") ? Buffer.from(embed(content.toString())) : content;
      return `data:${TYPES[extname(name)]};base64,${body.toString("base64")}`;
    });
  const licence = `<!--\n${readFileSync("LICENSE", "utf8")}-->\n`;
  return withPolicy(embed(page.replace(/ (integrity|crossorigin)="[^"]*"/g, "")), "data:") + licence;
}
