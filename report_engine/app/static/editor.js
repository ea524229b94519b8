// One case: its draft, calculated after each edit, and saved.

import { Draft } from "./draft.js";
import { lightSketch } from "./fields.js";
import { morph } from "./morph.js";
import { byId, dialog, go, openDialog, tell, trying } from "./page.js";
import { Result } from "./result.js";
import { Refusal, ask, given, oneAtATime, say } from "./server.js";

const SHIFTING = ["remove", "up", "down", "list_file"];

export class Editor {
  form = byId("form");
  unfolded = new Set();
  isTyping = false;
  result = new Result(() => this.draft);
  refresh = oneAtATime(() => this.calculate());
  save = oneAtATime(() => trying(() => this.write(this.draft.onDisk)));

  async start() {
    // Another tab may have stored its own edits of this case meanwhile.
    addEventListener("pagehide", () => this.draft?.isDirty && this.draft.remember(true));
    this.draft = Draft.stored(given.case);
    if (this.draft) tell(say("restored"));
    else await this.open();
    await this.refresh();
  }

  async open() {
    const { opened, digest } = await ask("open", { case: given.case });
    this.draft?.remember(false);
    this.draft = new Draft(given.case, opened, digest);
    this.form.inert = true;
    this.isTyping = false;
  }

  type(edit) {
    this.draft.type(edit);
    this.isTyping = true;
    return this.update();
  }

  take(edits) {
    this.draft.take(edits);
    return this.follow(edits);
  }

  undo() {
    if (!this.draft.steps.length) return;
    this.draft.undo();
    this.follow(this.draft.undone.at(-1));
  }

  redo() {
    if (!this.draft.undone.length) return;
    this.draft.redo();
    this.follow(this.draft.steps.at(-1));
  }

  // Until the form has followed a move, a list's entries are at their old places, and must take no further edit.
  follow(edits) {
    for (const { path } of edits.filter((edit) => SHIFTING.includes(edit.do))) {
      const list = typeof path.at(-1) === "number" ? path.slice(0, -1) : path;
      for (const name of [list.join("."), "variants"]) byId(`box:${name}`)?.setAttribute("inert", "");
    }
    this.isTyping = false;
    return this.update();
  }

  update() {
    this.result.markAsBehind();
    this.showState();
    return this.refresh();
  }

  async calculate() {
    const { draft } = this;
    const { version, onDisk } = draft;
    const isCurrent = () => draft === this.draft && version === draft.version && onDisk === draft.onDisk;
    try {
      const answer = await ask("calculate", { ...draft.message, unfolded: [...this.unfolded] });
      byId("ended").hidden = true;
      if (!isCurrent()) return;
      if (answer.on_disk === answer.digest) draft.onDisk = answer.digest; // as after a reload during a save
      draft.remember(answer.digest !== draft.onDisk);
      const isChanged = answer.on_disk !== draft.onDisk && !this.isWriting;
      if (isChanged && !draft.isDirty && answer.on_disk) return await this.reopen();
      byId("changed").hidden = !isChanged;
      this.show(answer);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (isCurrent()) this.fail(error);
    }
  }

  async reopen() {
    await this.open();
    tell(say("reloaded"));
    this.update();
  }

  show(answer) {
    morph(this.form, answer.form, { keepsTyping: this.isTyping });
    this.form.inert = false;
    lightSketch();
    this.result.show(answer);
    byId("title").textContent = answer.title;
    this.showState();
  }

  fail({ message, answer }) {
    this.result.markAsOld();
    byId("ended").hidden = !answer.is_ended;
    if (answer.is_rejected && this.draft.steps.length) {
      tell(message, true);
      this.draft.takeBack();
      this.follow([]);
    } else if (!answer.is_ended) {
      byId("notes").replaceChildren(Object.assign(document.createElement("p"), { className: "fault", textContent: message }));
    }
  }

  showState() {
    const { isDirty, steps, undone } = this.draft;
    byId("state").textContent = say(isDirty ? "unsaved" : "saved");
    byId("state").classList.toggle("unsaved", isDirty);
    byId("save").classList.toggle("primary", isDirty);
    byId("undo").disabled = !steps.length;
    byId("redo").disabled = !undone.length;
    document.title = `${isDirty ? "• " : ""}${byId("title").textContent} · report-engine`;
  }

  async write(expected) {
    const { draft } = this;
    const { version } = draft;
    draft.typingAt = null;
    this.isWriting = true;
    try {
      draft.onDisk = (await ask("save", { ...draft.message, expected })).digest;
      draft.remember(version !== draft.version);
      this.showState();
    } catch (error) {
      if (!error.answer?.is_conflict) throw error;
      this.askAboutConflict(error.answer.on_disk);
    } finally {
      this.isWriting = false;
    }
    await this.refresh();
  }

  askAboutConflict(onDisk) {
    const ways = {
      mine: () => this.write(onDisk),
      theirs: () => this.reopen(),
      copy: async () => {
        const answer = await ask("save-copy", this.draft.message);
        this.draft.remember(false);
        go(answer);
      },
    };
    openDialog(byId("conflict").innerHTML, {
      submit({ submitter }) {
        dialog.close();
        trying(ways[submitter.value]);
      },
    });
  }

  // The case, or a file that it names, may have been changed elsewhere meanwhile.
  async lookAtDisk() {
    if (!this.draft) return;
    const found = await ask("open", { case: given.case }).catch(() => null);
    if (found?.digest === this.draft.onDisk || this.draft.isDirty || !found) await this.refresh();
    else await this.reopen();
  }
}
