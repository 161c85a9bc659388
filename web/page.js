// Ties the controls to the problem, and the problem to its solution.

import { copy, download, linkTo, linked } from "./delivery.js";
import { Engine, unpack } from "./engine.js";
import { entries, items, withValue } from "./keys.js";
import { faultMessages, warningMessages } from "./messages.js";

/** @import { Fault, Menus, Order } from "./engine.js" */

const FIRST_PROBLEM = "ring: k[x, y, z]\nideal: x^2, xy, y^3\nstyle: short\n";

/** The names of the keys that have a control. */
const KEYS = /** @type {const} */ ({
  ring: ["ring", "variables", "vars", "indeterminates"],
  ideal: ["ideal", "generators", "gens"],
  style: ["style"],
  method: ["method", "methods"],
  find: ["find"],
});

/** With one of these, the ideal is not all that is given. */
const OTHER_SUBJECTS = /^(problems|complex|facets|edges|subring|parametri[sz]ation|points|regular.sequence)$/;

/** @type {Record<string, string>} */
const ENDINGS = { latex: "tex", markdown: "md", html: "html", json: "json", csv: "csv" };

/** A browser takes many seconds to lay out more HTML than this. */
const LONGEST_SHOWN = 4_000_000;

/** A shorter wait is not announced. */
const PATIENCE_MS = 200;

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function control(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new TypeError(`the page lacks #${id}`);
  }
  return found;
}

const box = (/** @type {string} */ id) => control(id, HTMLElement);
const menu = (/** @type {string} */ id) => control(id, HTMLSelectElement);
const button = (/** @type {string} */ id) => control(id, HTMLButtonElement);

// All are found now, since a solution may bring ids of its own.
const ui = {
  ring: control("ring", HTMLInputElement),
  ideal: control("ideal", HTMLTextAreaElement),
  yaml: control("yaml", HTMLTextAreaElement),
  fieldsView: control("view-fields", HTMLInputElement),
  yamlView: control("view-yaml", HTMLInputElement),
  choices: control("choices", HTMLFieldSetElement),
  json: control("json", HTMLOptionElement),
  csv: control("csv", HTMLOptionElement),
  example: menu("example"), style: menu("style"), method: menu("method"),
  show: menu("show"), part: menu("part"), format: menu("format"),
  copy: button("copy"), download: button("download"), print: button("print"), link: button("link"), stop: button("stop"),
  fields: box("fields"), source: box("source"), find: box("find"), tables: box("tables"),
  otherKeys: box("other-keys"), onlyYaml: box("only-yaml"),
  messages: box("messages"), status: box("status"), solution: box("solution"),
};

/** @type {Engine} */
let engine;
let patience = 0;
let addressRetry = 0;

/**
 * @param {readonly string[]} names
 * @returns {string}
 */
function valueOf(names) {
  return entries(ui.yaml.value)?.find((entry) => names.includes(entry.key))?.value ?? "";
}

/**
 * Chooses a value, and adds it to the menu for as long as only the YAML knows it.
 * @param {HTMLSelectElement} select
 * @param {string} value
 * @returns {void}
 */
function choose(select, value) {
  select.querySelector(".typed")?.remove();
  if (![...select.options].some((option) => option.value === value)) {
    select.add(Object.assign(new Option(items(value).join(", "), value), { className: "typed" }));
  }
  select.value = value;
}

/**
 * Brings the controls in line with the YAML.
 * @param {EventTarget | null} edited a control that keeps its text as it was typed
 * @returns {void}
 */
function showProblem(edited) {
  const all = entries(ui.yaml.value);
  const known = /** @type {string[]} */ (Object.values(KEYS).flat());
  const isKept = all?.every((entry) => entry.value !== undefined || !known.includes(entry.key)) ?? false;
  const fits = isKept && !all?.some((entry) => OTHER_SUBJECTS.test(entry.key));
  ui.choices.disabled = !all;
  ui.fieldsView.disabled = !fits;
  ui.onlyYaml.hidden = fits;
  ui.yamlView.checked ||= !fits;
  ui.fields.hidden = ui.yamlView.checked;
  ui.source.hidden = !ui.yamlView.checked;
  if (edited !== ui.ring && edited !== ui.ideal) {
    ui.ring.value = valueOf(KEYS.ring);
    ui.ideal.value = valueOf(KEYS.ideal);
  }
  const others = (all ?? []).map((entry) => entry.key).filter((key) => !known.includes(key));
  ui.otherKeys.textContent = others.length > 0 ? `The YAML also sets: ${others.join(", ")}.` : "";
  choose(ui.style, valueOf(KEYS.style).replace(/^full$/, ""));
  choose(ui.method, valueOf(KEYS.method).replace(/^\[([\w-]+)\]$/, "$1"));
  const sought = items(valueOf(KEYS.find));
  for (const tick of ui.find.querySelectorAll("input")) {
    tick.checked = sought.includes(tick.value);
  }
}

/**
 * @param {number} line from 1
 * @returns {HTMLElement | undefined} the field that shows it
 */
function fieldAt(line) {
  const entry = entries(ui.yaml.value)?.find(({ start, end }) => start < line && line <= end);
  const name = /** @type {const} */ (["ring", "ideal"]).find((name) => KEYS[name].some((key) => key === entry?.key));
  return ui.yamlView.checked ? ui.yaml : name && ui[name];
}

/**
 * @param {Fault[]} faults
 * @param {string[]} warnings
 * @returns {void}
 */
function showMessages(faults, warnings) {
  const fields = faults.map(({ place }) => place && fieldAt(place.line));
  for (const field of [ui.ring, ui.ideal, ui.yaml]) {
    field.setAttribute("aria-invalid", String(fields.includes(field)));
  }
  const nameLine = (/** @type {number} */ line) => {
    const field = fieldAt(line);
    return field && field !== ui.yaml ? `the ${field.id}` : `line ${line} of the YAML`;
  };
  const withView = (/** @type {string} */ advice) =>
    (!ui.yamlView.checked && /`\w+: /.test(advice) ? `${advice}. Keys go in the YAML view.` : advice);
  const advised = faults.map((fault) => ({ ...fault, help: withView(fault.help ?? "") }));
  ui.messages.replaceChildren(...faultMessages(advised, nameLine), ...warningMessages(warnings.map(withView)));
}

/**
 * @param {boolean} isStale whether the solution is that of an earlier problem
 * @returns {void}
 */
function markStale(isStale) {
  ui.solution.classList.toggle("stale", isStale);
  ui.print.disabled = isStale;
}

/**
 * Has the library write something of the problem, and shows what it has to say.
 * @param {Omit<Order, "yaml" | "show">} order
 * @returns {Promise<string | null | undefined>} null after a fault, and nothing if a later call took over
 */
async function write(order) {
  clearTimeout(patience);
  patience = window.setTimeout(() => {
    ui.status.textContent = "Working…";
    ui.stop.disabled = false;
    markStale(ui.solution.ariaBusy === "true");
  }, PATIENCE_MS);
  const reply = await engine.write({ yaml: ui.yaml.value, show: ui.show.value, ...order });
  if (!reply) {
    return undefined;
  }
  endWait("");
  if ("faults" in reply) {
    showMessages(reply.faults, []);
    ui.status.textContent = "See the error below the problem.";
    return null;
  }
  showMessages([], reply.warnings);
  return reply.text;
}

/**
 * @param {string} status
 * @returns {void}
 */
function endWait(status) {
  clearTimeout(patience);
  if (document.activeElement === ui.stop) {
    ui.link.focus();
  }
  ui.stop.disabled = true;
  ui.status.textContent = status;
  ui.solution.ariaBusy = "false";
}

/** @returns {Promise<void>} */
async function solve() {
  ui.solution.ariaBusy = "true";
  ui.copy.disabled = ui.download.disabled = true;
  const html = await write({ format: "html", fragment: true });
  if (html === undefined) {
    return;
  }
  const isShown = html !== null && html.length <= LONGEST_SHOWN;
  markStale(!isShown);
  ui.copy.disabled = ui.download.disabled = html === null;
  if (isShown) {
    // To lay out only what is in view saves a third of the wait, but would lose the place of one who has scrolled.
    ui.solution.classList.toggle("lazy", ui.solution.getBoundingClientRect().top >= 0);
    // The library has escaped the user's text, and the security policy lets no script but this one run.
    ui.solution.innerHTML = html;
  } else if (html !== null) {
    ui.status.textContent = "This is too long to show here. Download it.";
  }
}

/** @returns {void} */
function keepInAddress() {
  clearTimeout(addressRetry);
  try {
    history.replaceState(null, "", linkTo(ui.yaml.value));
  } catch {
    // Safari allows only so many changes in a row.
    addressRetry = window.setTimeout(keepInAddress, 5000);
  }
}

/**
 * @param {Event} event
 * @param {readonly string[]} [names] the key that takes the value
 * @param {string} [value]
 * @returns {void}
 */
function edit({ target }, names, value = "") {
  if (names) {
    ui.yaml.value = withValue(ui.yaml.value, names, value);
  }
  if (target !== ui.example) {
    ui.example.value = "";
  }
  showProblem(target);
  keepInAddress();
  void solve();
}

/**
 * @param {string} yaml
 * @returns {void}
 */
function load(yaml) {
  ui.yaml.value = yaml;
  ui.fieldsView.checked = true;
}

/** @returns {void} */
function followLink() {
  try {
    load(linked() ?? FIRST_PROBLEM);
  } catch {
    engine.stop();
    endWait("");
    markStale(true);
    ui.copy.disabled = ui.download.disabled = true;
    showMessages([{ cause: "this link is damaged", help: "it may have been cut short; ask for it again" }], []);
    return;
  }
  ui.example.value = "";
  showProblem(null);
  void solve();
}

/**
 * @param {(text: string, name: string) => Promise<string>} deliver gives the status to show
 * @returns {Promise<void>}
 */
async function send(deliver) {
  const [format, table] = [ui.format.value, ui.part.value];
  const text = await write(table ? { format, table } : { format });
  if (typeof text === "string") {
    ui.status.textContent = await deliver(text, `${table || ui.show.value}.${ENDINGS[format]}`);
  }
}

/**
 * @param {string} text
 * @param {string} what
 * @returns {Promise<string>}
 */
async function copied(text, what) {
  return (await copy(text)) ? `Copied ${what}.` : "The browser does not allow copying here.";
}

/**
 * @param {Menus} menus
 * @returns {void}
 */
function fillMenus({ examples, methods, quantities, tables }) {
  const options = (/** @type {string[]} */ names) => names.map((name) => new Option(name));
  ui.example.append(...examples.map(([label, yaml]) => new Option(label, yaml)));
  ui.method.append(...options(methods), new Option("none: the answer alone", "[]"));
  ui.tables.append(...options(tables));
  for (const value of quantities) {
    const label = document.createElement("label");
    label.append(Object.assign(document.createElement("input"), { type: "checkbox", value }), value);
    ui.find.append(label);
  }
}

/** @returns {void} */
function listenToProblem() {
  ui.ring.oninput = (event) => {
    // A list such as `x, y, z` or `[x, y, z]` has a key of its own.
    const isList = /^\s*\[|^[^[^/=(]*$/.test(ui.ring.value);
    edit(event, isList ? ["variables", ...KEYS.ring] : KEYS.ring, ui.ring.value);
  };
  ui.ideal.oninput = (event) => edit(event, KEYS.ideal, ui.ideal.value);
  ui.yaml.oninput = (event) => edit(event);
  ui.style.onchange = (event) => edit(event, KEYS.style, ui.style.value);
  ui.method.onchange = (event) => edit(event, KEYS.method, ui.method.value);
  ui.find.onchange = (event) => {
    const { value, checked } = /** @type {HTMLInputElement} */ (event.target);
    const sought = items(valueOf(KEYS.find)).filter((item) => item !== value).concat(checked ? [value] : []);
    edit(event, KEYS.find, sought.length > 0 ? `[${sought.join(", ")}]` : "");
  };
  ui.example.onchange = (event) => {
    if (ui.example.value) {
      load(ui.example.value);
      edit(event);
    }
  };
  ui.fieldsView.onchange = ui.yamlView.onchange = () => {
    showProblem(null);
    void solve();
  };
  window.onhashchange = followLink;
}

/** @returns {void} */
function listenToToolbar() {
  ui.show.onchange = solve;
  ui.part.onchange = () => {
    ui.json.disabled = ui.part.value !== "";
    ui.csv.disabled = ui.part.value === "";
    if (ui.format.selectedOptions[0]?.disabled) {
      ui.format.value = "latex";
    }
  };
  ui.copy.onclick = () => send((text) => copied(text, `the ${ui.format.selectedOptions[0]?.text}`));
  ui.download.onclick = () => send(async (text, name) => {
    download(text, name);
    return `Saved as ${name}.`;
  });
  ui.print.onclick = () => window.print();
  ui.link.onclick = async () => {
    ui.status.textContent = await copied(linkTo(ui.yaml.value), "a link to this problem");
  };
  ui.stop.onclick = () => {
    engine.stop();
    endWait("Stopped. Any edit starts again.");
  };
}

try {
  engine = new Engine(await unpack(box("module").textContent), box("worker").textContent);
  fillMenus(await engine.menus());
  listenToProblem();
  listenToToolbar();
  followLink();
} catch (error) {
  endWait("");
  showMessages([{ cause: `this page cannot start: ${error}`, help: "open it in a browser of 2024 or later" }], []);
}
