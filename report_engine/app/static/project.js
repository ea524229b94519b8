// The page that lists the project's cases.

import { matchCatalog } from "./catalog.js";
import { Draft } from "./draft.js";
import { acceptDrops, byId, go, openArchive, openDialog, trying } from "./page.js";
import { ask } from "./server.js";

const addCatalog = (file) => matchCatalog(file, {}, () => location.reload());

function company(form) {
  const { elements } = form;
  const logo = elements["company.logo"].files[0];
  const details = { logo: logo?.name ?? "" };
  for (const name of ["company.name", "company.address", "company.colour", "language", "decimal"]) {
    // What was not touched stays as the settings spell it.
    if (form.matches(".start") || elements[name].dataset.isTouched) details[name.split(".").pop()] = elements[name].value;
  }
  return ask("company", details, logo ?? new Blob());
}

document.addEventListener("input", ({ target }) => (target.dataset.isTouched = "true"));

document.addEventListener("submit", (event) => {
  const form = event.target;
  const { action } = form.dataset;
  if (!action) return;
  event.preventDefault();
  if (form.matches("[aria-busy]")) return;
  const message = Object.fromEntries(new FormData(form, event.submitter));
  trying(async () => go(await (action === "company" ? company(form) : ask(action, message))), form);
});

document.addEventListener("click", ({ target }) => {
  const { dialog, title, pick, unlist } = target.closest("button")?.dataset ?? {};
  if (dialog) {
    const { elements } = openDialog(byId(dialog).innerHTML);
    if (dialog !== "duplicate") return;
    elements.case.value = target.closest("[data-case]").dataset.case;
    elements.title.value = title;
    elements.title.select();
  } else if (pick) byId(`pick-${pick}`).click();
  else if (unlist) trying(async () => go(await ask("drop-catalog", JSON.parse(unlist))));
  else if (!target.closest("a")) target.closest("[data-case]")?.querySelector("a").click();
});

for (const [id, open] of [["pick-archive", openArchive], ["pick-catalog", addCatalog]]) {
  byId(id).addEventListener("change", ({ target }) => {
    if (target.files[0]) open(target.files[0]);
    target.value = "";
  });
}

for (const row of document.querySelectorAll("[data-case]")) {
  row.querySelector("[data-unsaved]").hidden = !Draft.isStored(row.dataset.case);
}
acceptDrops(addCatalog);
// Going back must not show the verdicts of before.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
