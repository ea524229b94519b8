// The dialog that matches a maker's columns to ours.

import { dialog, openDialog, trying, updateDialog } from "./page.js";
import { ask, oneAtATime } from "./server.js";

const TYPING_PAUSE = 350;

// `about` says whose catalogue it is. `onKept` gets the answer once the file is stored.
export async function matchCatalog(file, about, onKept) {
  const first = await trying(() => ask("match-catalog", { name: file.name, ...about }, file));
  if (!first) return;
  let [columns, changes, timer] = [{}, 0];

  function message() {
    const [kind, sheet, encoding] = ["kind", "sheet", "encoding"].map((name) => form.elements[name]?.value);
    return { name: file.name, kind, sheet, encoding, columns, ...about };
  }

  const preview = oneAtATime(() =>
    trying(async () => {
      const asked = changes;
      const answer = await ask("match-catalog", message(), file);
      if (asked === changes) updateDialog(form, answer.html);
    }, form),
  );

  function input({ target }) {
    const row = target.closest("[data-column]");
    if (row) {
      const parts = [...row.querySelectorAll("[data-part]")];
      columns[row.dataset.column] = Object.fromEntries(parts.map((part) => [part.dataset.part, part.value]));
    } else if (target.name !== "encoding") columns = {};
    changes += 1;
    clearTimeout(timer);
    timer = setTimeout(preview, target.matches("select") ? 0 : TYPING_PAUSE);
  }

  const submit = () =>
    trying(async () => {
      const answer = await ask("keep-catalog", message(), file);
      dialog.close();
      await onKept(answer);
    }, form);

  const form = openDialog(first.html, { input, submit });
}
