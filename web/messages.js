// Errors and warnings. They quote the user's text, so they are built of text nodes alone.

/** @import { Fault } from "./engine.js" */

const MOST_FAULTS = 10;

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/**
 * @param {string} text with code between backticks
 * @returns {(Node | string)[]}
 */
function prose(text) {
  return text.split("`").map((part, position) => (position % 2 ? element("code", "", part) : part));
}

/**
 * @param {Fault[]} faults
 * @param {(line: number) => string} nameLine what to call the place of a fault
 * @returns {HTMLElement[]}
 */
export function faultMessages(faults, nameLine) {
  const messages = faults.slice(0, MOST_FAULTS).map(({ cause, help, place }) => {
    const lead = element("strong", "", place ? `Error in ${nameLine(place.line)}: ` : "Error: ");
    const message = element("div", "message", element("p", "", lead, ...prose(cause)));
    if (place) {
      message.append(element("p", "excerpt", place.before, element("mark", "", place.marked || " "), place.after));
    }
    if (help) {
      message.append(element("p", "", "Hint: ", ...prose(help)));
    }
    return message;
  });
  const more = faults.length - messages.length;
  return more > 0 ? [...messages, element("div", "message", `And ${more} more.`)] : messages;
}

/**
 * @param {string[]} warnings
 * @returns {HTMLElement[]}
 */
export function warningMessages(warnings) {
  return warnings.map((text) => element("div", "message warning", ...prose(text)));
}
