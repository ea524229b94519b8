// The page of one case: what each click and key does.

import { matchCatalog } from "./catalog.js";
import { Editor } from "./editor.js";
import { assist, reveal } from "./fields.js";
import { acceptDrops, byId, dialog, pick, tell, trying } from "./page.js";
import { isTable, paste } from "./paste.js";
import { ask, given, say } from "./server.js";
import { sweep } from "./sweep.js";

const editor = new Editor();
const { form } = editor;
const pathOf = (element) => JSON.parse(element.closest("[data-path]").dataset.path);

async function rearrange(button, clicks) {
  const [action, path] = [button.dataset.do, pathOf(button)];
  const [list, place] = [path.slice(0, -1), path.at(-1)];
  if (action === "append") {
    await editor.take([{ do: action, path, value: {} }]);
    const entry = byId(`box:${path.join(".")}`)?.querySelector(".entries").lastElementChild;
    return entry && reveal(entry.id.replace("box:", ""));
  }
  if (clicks > 1) return; // by the second click of a double one, another entry is under the pointer
  await editor.take([{ do: action, path }]);
  // The focus follows an entry that has moved, and stays near one that has gone.
  const moved = [...list, typeof place === "number" ? place + (action === "up" ? -1 : 1) : place].join(".");
  const near = action === "remove" ? [`append:${list.join(".")}`, `control:${path.join(".")}`] : [`${action}:${moved}`, `remove:${moved}`];
  const folds = [path, list].map((steps) => byId(`box:${steps.join(".")}`)?.querySelector("summary, .adder button, input"));
  [...near.map(byId), ...folds].find((element) => element && !element.disabled)?.focus({ preventScroll: action === "remove" });
}

async function addNamed(adder) {
  const [key, method] = [adder.querySelector("[data-key]"), adder.querySelector("[data-method]")?.value];
  const name = key.value.trim().replace(/\s+/g, " ").normalize("NFKC").toLowerCase();
  const path = [...pathOf(adder), name];
  if (!name) return key.focus();
  if (JSON.parse(adder.dataset.taken).includes(name)) return tell(say("name_taken"), true);
  const value = method ? { method } : (key.selectedOptions?.[0].dataset.value ?? "");
  key.value = "";
  await editor.take([{ do: "add", path, value }]);
  reveal(path.join("."));
}

function addCatalog(file, button) {
  const about = { ...JSON.parse(button.dataset.catalog), case: given.case, path: pathOf(button) };
  return matchCatalog(file, about, async ({ edits }) => {
    await editor.take(edits);
    await editor.save();
  });
}

function upload(file, button) {
  return trying(async () => {
    const answer = await ask(button.dataset.upload, { name: file.name, case: given.case }, file);
    await editor.take([{ do: "set", path: pathOf(button), value: answer.file }]);
  });
}

// A table is for the section that it was dropped on, or else for the case's catalogue if it has only one.
function dropTable(file, target) {
  const takers = "[data-catalog], [data-upload=trace]";
  const within = [...(target.closest?.(".box")?.querySelectorAll(takers) ?? [])];
  const all = [...form.querySelectorAll("[data-catalog]")].filter((button) => pathOf(button).length === 1);
  const found = within.length === 1 ? within : [...all, ...form.querySelectorAll("[data-upload=trace]")];
  if (found.length !== 1) tell(say(found.length ? "drop_on_section" : "no_catalog"), true);
  else (found[0].dataset.catalog ? addCatalog : upload)(file, found[0]);
}

async function download(button) {
  if (button.matches("[aria-busy]")) return;
  await trying(async () => {
    const response = await ask("file", { ...editor.draft.message, format: button.dataset.file });
    const href = URL.createObjectURL(await response.blob());
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    const characters = response.headers.get("Unprintable");
    if (characters) tell(say("unprintable", { characters }), true);
  }, button);
}

function pin(row) {
  editor.take([{ do: "put", path: pathOf(row), value: JSON.parse(row.dataset.pin) }]);
}

function unpin(button) {
  button.closest(".card").querySelector("[aria-current] button")?.focus({ preventScroll: true });
  editor.take([{ do: "remove", path: pathOf(button) }]);
}

const CLICKS = {
  "#save, #changed button": editor.save,
  "#undo": () => editor.undo(),
  "#redo": () => editor.redo(),
  "#no-pdf": (button) => tell(button.title, true),
  "[data-file]": download,
  "button[data-do]": rearrange,
  "[data-add]": (button) => addNamed(button.closest(".adder")),
  "[data-paste]": (button) => paste(editor, JSON.parse(button.dataset.paste), ""),
  "[data-catalog]": async (button) => addCatalog(await pick(byId("pick"), ".csv,.xlsx,.tsv,.txt"), button),
  "[data-upload]": async (button) => upload(await pick(byId("pick"), button.dataset.accept), button),
  "[data-show]": (button) => reveal(button.dataset.show),
  "[data-sweep]": (button) => (byId("result").matches(".old") ? tell(say("mend_first")) : sweep(editor.draft, button.dataset.sweep)),
  "[data-pin]": pin,
  "[data-unpin]": unpin,
  "[data-more]": () => editor.result.showMore(),
};

document.addEventListener("click", ({ target, detail }) => {
  for (const [selector, handler] of Object.entries(CLICKS)) {
    const element = target.closest(selector);
    if (element && editor.draft) return handler(element, detail);
  }
});

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !editor.draft) return;
  const letter = event.key.toLowerCase();
  const command = { s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo" }[letter];
  if (!command || (dialog.open && letter !== "s")) return;
  event.preventDefault();
  if (!dialog.open) editor[command]();
});

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  if (target.dataset.do) editor.type({ do: target.dataset.do, path: pathOf(target), value: target.value });
});
form.addEventListener("keydown", ({ key, target }) => key === "Enter" && target.matches(".adder input") && addNamed(target.closest(".adder")));
form.addEventListener("paste", (event) => {
  const [list, text] = [event.target.closest("[data-list]"), event.clipboardData.getData("text/plain")];
  if (!list || event.target.matches("textarea") || !isTable(text)) return;
  event.preventDefault();
  paste(editor, JSON.parse(list.dataset.list), text);
});
form.addEventListener(
  "toggle",
  ({ target }) => {
    if (!target.open || !target.dataset.leftOut) return;
    editor.unfolded.add(target.dataset.leftOut);
    editor.refresh();
  },
  true,
);

addEventListener("focus", () => editor.lookAtDisk());
addEventListener("beforeunload", (event) => editor.draft?.isDirty && !editor.draft.isKept && event.preventDefault());
assist(form);
acceptDrops(dropTable);
trying(() => editor.start());
