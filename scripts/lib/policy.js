// The Content-Security-Policy that a built page carries. It allows no other host.
import { createHash } from "node:crypto";

/**
 * @param {string} page HTML, with or without an earlier policy.
 * @param {string} own Where the page's own files come from.
 */
export function withPolicy(page, own) {
  const inline = [...page.matchAll(/<script(?![^>]* src=)[^>]*>(.*?)<\/script>/gs)];
  const hashes = inline.map(([, code]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  const policy = [
    "default-src 'none'",
    ["script-src", own, "'wasm-unsafe-eval'", ...hashes].join(" "),
    `worker-src ${own} blob:`,
    ...["style-src", "font-src", "connect-src"].map((directive) => `${directive} ${own}`),
    "img-src 'self' data: blob:",
    "base-uri 'self'",
    "form-action 'none'",
  ];
  const meta = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`;
  return page.replace(/(<meta charset[^>]*>)(<meta http-equiv[^>]*>)?/, (_, charset) => charset + meta);
}
