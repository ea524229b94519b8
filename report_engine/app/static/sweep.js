// The dialog that varies one number.

import { openDialog, trying, updateDialog } from "./page.js";
import { ask } from "./server.js";

export async function sweep(draft, key) {
  let runs = 0;
  const run = (message) =>
    trying(async () => {
      const asked = (runs += 1);
      const answer = await ask("sweep", { ...draft.message, ...message });
      if (asked === runs) updateDialog(form, answer.html);
    }, form);
  const typed = () => run(Object.fromEntries(new FormData(form)));

  // The dialog opens before the sweep is calculated, which can take seconds.
  const first = await trying(() => ask("sweep", { ...draft.message, key, is_wanted: false }));
  if (!first) return;
  const form = openDialog(first.html, {
    change: ({ target }) => target.name === "key" && run({ key: target.value }),
    submit: typed,
  });
  await typed();
}
