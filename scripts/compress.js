// Writes a Brotli file beside each file of the site, for hosts that send those. Fonts are compressed already.
import { readFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";

const site = process.argv[2];
const params = { [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MAX_QUALITY, [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
const compress = async (/** @type {string} */ file) => writeFile(`${file}.br`, await promisify(brotliCompress)(await readFile(file), { params }));
const names = (await readdir(site)).filter((name) => /\.(css|html|js|svg|wasm)$/.test(name));
await Promise.all(names.map((name) => compress(join(site, name))));
