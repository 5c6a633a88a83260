/** Run in a page before it loads, this makes the memory of its WebAssembly module `window.memory`. */
export function exposeMemory() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiate(...args);
    Reflect.set(window, "memory", result.instance.exports.memory);
    return result;
  };
}
