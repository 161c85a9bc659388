// Runs the library. The first message is its module, and each later one is a call.

/**
 * @typedef {object} Library
 * @property {WebAssembly.Memory} memory
 * @property {(length: number) => number} reserve
 * @property {() => number} reply
 * @property {() => number} length
 */

/** @type {Promise<Library> | undefined} */
let loading;

/**
 * @param {Library} library
 * @param {unknown} call
 * @returns {unknown}
 */
function answer(library, call) {
  const bytes = new TextEncoder().encode(JSON.stringify(call));
  // An address comes as a signed number, and the memory moves when it grows.
  const input = library.reserve(bytes.length) >>> 0;
  new Uint8Array(library.memory.buffer, input, bytes.length).set(bytes);
  const output = library.reply() >>> 0;
  const reply = new Uint8Array(library.memory.buffer, output, library.length() >>> 0);
  return JSON.parse(new TextDecoder().decode(reply));
}

self.onmessage = async ({ data }) => {
  if (!loading) {
    const module = /** @type {WebAssembly.Module} */ (data);
    loading = WebAssembly.instantiate(module).then(({ exports }) => /** @type {Library} */ (exports));
    return;
  }
  try {
    self.postMessage(answer(await loading, data));
  } catch {
    self.postMessage(null);
  }
};
