// The ways out of the page: the clipboard, a file and the address.

const LINK = "#yaml=";

/**
 * @param {string} text
 * @returns {Promise<boolean>} whether the browser allowed it
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A site without HTTPS has only the older way.
    const put = (/** @type {ClipboardEvent} */ event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", put);
    const isDone = document.execCommand("copy");
    document.removeEventListener("copy", put);
    return isDone;
  }
}

/**
 * @param {string} text
 * @param {string} name
 * @returns {void}
 */
export function download(text, name) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} yaml
 * @returns {string} the address of this page with that problem
 */
export function linkTo(yaml) {
  // Chat programs end a link before a closing bracket or a star.
  const escape = (/** @type {string} */ sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  const encoded = encodeURIComponent(yaml.toWellFormed()).replace(/[!'()*]/g, escape);
  return new URL(LINK + encoded, location.href).href;
}

/**
 * @returns {string | undefined} the problem in the address, if it has one
 * @throws {URIError} if the address is damaged
 */
export function linked() {
  return location.hash.startsWith(LINK) ? decodeURIComponent(location.hash.slice(LINK.length)) : undefined;
}
