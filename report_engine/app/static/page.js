// What both pages have: messages, the dialog, and files that are dropped or picked.

import { Draft } from "./draft.js";
import { morph } from "./morph.js";
import { Refusal, ask, say } from "./server.js";

export const byId = (id) => document.getElementById(id);
export const dialog = byId("dialog");

const FLASH = "report-engine message";
const SECONDS_SHOWN = 6;
let hiding;

// A fault stays until it is closed.
export function tell(text, isFault = false) {
  const message = byId("message");
  message.firstElementChild.textContent = text;
  message.className = isFault ? "error" : "";
  message.hidden = false;
  clearTimeout(hiding);
  if (!isFault) hiding = setTimeout(() => (message.hidden = true), 1000 * SECONDS_SHOWN);
}

// Shows a refusal in the form that asked, or else as a message.
export async function trying(work, form) {
  const fault = form?.querySelector("[data-fault]");
  if (fault) fault.hidden = true;
  form?.setAttribute("aria-busy", "true");
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (fault?.isConnected) Object.assign(fault, { textContent: error.message, hidden: false });
    else tell(error.message, true);
  } finally {
    form?.removeAttribute("aria-busy");
  }
}

export function go({ go: address, message, created }) {
  if (created) Draft.forget(created); // of a deleted case that had this name
  if (message) sessionStorage.setItem(FLASH, JSON.stringify(message));
  location.assign(address);
}

// The second argument has a function for each kind of event. Gives the dialog's form.
export function openDialog(html, { submit, ...handlers } = {}) {
  dialog.innerHTML = html;
  const form = dialog.querySelector("form");
  let isSubmitting = false; // a double click must not add things twice
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (isSubmitting) return;
    isSubmitting = true;
    await submit?.(event);
    isSubmitting = false;
  });
  for (const [kind, handler] of Object.entries(handlers)) form.addEventListener(kind, handler);
  if (!dialog.open) dialog.showModal();
  return form;
}

export function updateDialog(form, html) {
  if (form.isConnected) morph(dialog, html);
}

export function pick(input, accept) {
  return new Promise((resolve) => {
    Object.assign(input, { accept, value: "", onchange: () => input.files[0] && resolve(input.files[0]) });
    input.click();
  });
}

export function openArchive(file) {
  tell(say("opening", { file: file.name }));
  return trying(async () => go(await ask("archive", { name: file.name }, file)));
}

// A PDF is opened. `onTable` gets any other file, and the element that it was dropped on.
export function acceptDrops(onTable) {
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files");
  const isForPage = (event) => hasFiles(event) && !event.target.matches?.("input[type=file]");
  addEventListener("dragover", (event) => {
    byId("dropping").hidden = !isForPage(event);
    if (isForPage(event)) event.preventDefault();
  });
  addEventListener("dragleave", (event) => event.relatedTarget || (byId("dropping").hidden = true));
  addEventListener("drop", (event) => {
    byId("dropping").hidden = true;
    if (!isForPage(event)) return;
    event.preventDefault();
    const [file, another] = event.dataTransfer.files;
    if (another) tell(say("one_file"), true);
    else if (/\.pdf$/i.test(file.name)) openArchive(file);
    else if (/\.(csv|tsv|txt|xls[xmb]?|ods)$/i.test(file.name)) onTable(file, event.target);
    else tell(say("unknown_file", { file: file.name }), true);
  });
}

dialog.addEventListener("click", (event) => event.target.closest("[data-close]") && dialog.close());
dialog.addEventListener("close", () => dialog.open || dialog.replaceChildren());
byId("message").lastElementChild.addEventListener("click", () => (byId("message").hidden = true));

const flash = JSON.parse(sessionStorage.getItem(FLASH));
sessionStorage.removeItem(FLASH);
if (flash) tell(flash.text, flash.is_fault);
