// The YAML is the problem. A field shows one of its top-level keys, and changes only the lines of that key.
// What the values mean is left to the library.

/**
 * @typedef {object} Entry
 * @property {string} key
 * @property {number} start its first line, from 0
 * @property {number} end the line after its last
 * @property {string | undefined} value nothing if it is written in a way that a field cannot keep
 */

/**
 * @param {string} yaml
 * @returns {Entry[] | undefined} nothing unless the text is a key on each line that is not indented
 */
export function entries(yaml) {
  const lines = yaml.split("\n");
  /** @type {Entry[]} */
  const found = [];
  for (const [number, line] of lines.entries()) {
    const key = /^([\w-]+):(?: |$)/.exec(line)?.[1];
    const last = found.at(-1);
    if (key) {
      found.push({ key: key.toLowerCase(), start: number, end: number + 1, value: undefined });
    } else if (last && /^( |- )/.test(line)) {
      last.end = number + 1;
    } else if (!/^\s*(#|$)/.test(line)) {
      return undefined;
    }
  }
  for (const entry of found) {
    const [first = "", ...rest] = lines.slice(entry.start, entry.end);
    const value = first.slice(entry.key.length + 1).trim();
    if (value === "|" && rest.every((line) => /^( {2}|$)/.test(line))) {
      entry.value = rest.map((line) => line.slice(2)).join("\n");
    } else if (rest.length === 0 && isPlain(value)) {
      entry.value = value;
    }
  }
  return found;
}

/**
 * @param {string} value
 * @returns {boolean} whether YAML leaves it as it is after a key
 */
function isPlain(value) {
  return !/^[|>&*!"'?%@`-]|[#\n]/.test(value);
}

/**
 * @param {string} yaml
 * @param {readonly string[]} names those of one key, of which the first is written
 * @param {string} value an empty one removes the key
 * @returns {string}
 */
export function withValue(yaml, names, value) {
  const lines = yaml.replace(/\n$/, "").split("\n");
  const old = entries(yaml)?.find((entry) => names.includes(entry.key));
  const text = value.trim();
  const block = [`${names[0]}: |`, ...text.split("\n").map((line) => `  ${line}`)];
  const written = text === "" ? [] : isPlain(text) ? [`${names[0]}: ${text}`] : block;
  lines.splice(old?.start ?? lines.length, old ? old.end - old.start : 0, ...written);
  return `${lines.join("\n").replace(/^\n/, "")}\n`;
}

/**
 * @param {string} value such as `[series, 12]`
 * @returns {string[]}
 */
export function items(value) {
  return value.split(/[[\],\s]+/).filter((item) => item !== "");
}
