// Asks the library, in a worker that can be ended at any time.

/**
 * @typedef {{line: number, before: string, marked: string, after: string}} Place
 * @typedef {{cause: string, help?: string | null, place?: Place | null}} Fault
 * @typedef {{text: string, warnings: string[]} | {faults: Fault[]}} Written
 * @typedef {{examples: [string, string][], methods: string[], quantities: string[], tables: string[]}} Menus
 * @typedef {{yaml: string, format: string, show: string, table?: string, fragment?: boolean}} Order
 */

/** @type {Written} */
const CRASHED = {
  faults: [{
    cause: "the browser ran out of memory, or hilbertex has a bug",
    help: "try a smaller problem, or the command line, which has more room",
  }],
};

/**
 * @param {string} encoded gzip, in base 64
 * @returns {Promise<WebAssembly.Module>}
 */
export async function unpack(encoded) {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

export class Engine {
  #module;
  #address;
  /** @type {Worker | undefined} */
  #worker;
  /** Settles the call that is under way. @type {((reply: unknown) => void) | undefined} */
  #settle;

  /**
   * @param {WebAssembly.Module} module
   * @param {string} script
   */
  constructor(module, script) {
    this.#module = module;
    this.#address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  }

  /** @returns {Promise<Menus>} */
  async menus() {
    return /** @type {Menus} */ (await this.#ask({ call: "menus" }));
  }

  /**
   * @param {Order} order
   * @returns {Promise<Written | undefined>} nothing if a later call or `stop` has ended it
   */
  async write(order) {
    return /** @type {Written | undefined} */ (await this.#ask({ call: "write", ...order }));
  }

  /** @returns {void} */
  stop() {
    if (this.#settle) {
      this.#end(undefined);
    }
  }

  /**
   * @param {unknown} reply
   * @returns {void}
   */
  #end(reply) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish(reply);
  }

  /**
   * @param {unknown} reply
   * @returns {void}
   */
  #finish(reply) {
    this.#settle?.(reply);
    this.#settle = undefined;
  }

  /**
   * @param {object} call
   * @returns {Promise<unknown>}
   */
  #ask(call) {
    this.stop();
    if (!this.#worker) {
      const worker = new Worker(this.#address);
      // The reply of a worker that has been ended may still be on its way.
      const take = (/** @type {unknown} */ reply) => {
        if (worker === this.#worker) {
          reply ? this.#finish(reply) : this.#end(CRASHED);
        }
      };
      worker.onmessage = ({ data }) => take(data);
      worker.onerror = () => take(null);
      worker.postMessage(this.#module);
      this.#worker = worker;
    }
    this.#worker.postMessage(call);
    return new Promise((settle) => {
      this.#settle = settle;
    });
  }
}
