// Rows from a spreadsheet for a list. The dialog opens only if their columns are not clear.

import { dialog, openDialog, tell, trying, updateDialog } from "./page.js";
import { ask, oneAtATime, say } from "./server.js";

export const isTable = (text) => /[\t\n]/.test(text.trim());

export async function paste(editor, path, text) {
  const { draft } = editor;

  function finish(answer) {
    dialog.close();
    editor.take(answer.edits);
    tell(say("pasted", { count: answer.count }));
  }

  const first = await trying(() => ask("paste", { ...draft.message, path, text, is_confirmed: true }));
  if (first?.edits) return finish(first);
  if (!first) return;
  // The columns are matched anew only when the first row is another.
  const firstRow = () => form.elements.text.value.trimStart().split("\n")[0];
  let changes = 0;

  function message() {
    const values = new FormData(form);
    const units = values.getAll("unit");
    const columns = firstRow() !== matched ? null : values.getAll("key").map((key, index) => [key, units[index]]);
    return { ...draft.message, path, columns, text: values.get("text"), has_headings: values.has("has_headings") };
  }

  const preview = oneAtATime(() =>
    trying(async () => {
      const asked = changes;
      const answer = await ask("paste", message());
      if (asked !== changes) return;
      updateDialog(form, answer.html);
      matched = firstRow();
    }, form),
  );

  const form = openDialog(first.html, {
    input() {
      changes += 1;
      preview();
    },
    submit: () =>
      trying(async () => {
        const answer = await ask("paste", { ...message(), is_confirmed: true });
        answer.edits ? finish(answer) : updateDialog(form, answer.html);
      }, form),
  });
  let matched = firstRow();
}
