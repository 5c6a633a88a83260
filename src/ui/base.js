// Some hosts serve the folder without its closing slash. Its files would then be looked for beside it.
// This script is inline, since no file can be found before it has run.
if (!/(\/|\/index|\.html?)$/i.test(location.pathname)) {
  document.head.append(Object.assign(document.createElement("base"), { href: `${location.origin}${location.pathname}/` }));
}
