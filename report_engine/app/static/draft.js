// The file as it was opened, and the steps taken since. The browser keeps both until they are saved.

import { given } from "./server.js";

const keyOf = (name) => `report-engine ${given.project}/${name}`;

export class Draft {
  // `onDisk` is the digest of the file that saving may replace.
  constructor(name, opened, onDisk, steps = [], undone = []) {
    Object.assign(this, { name, opened, onDisk, steps, undone, isDirty: steps.length > 0, version: 0 });
  }

  static isStored = (name) => localStorage.getItem(keyOf(name)) !== null;

  static stored(name) {
    const kept = JSON.parse(localStorage.getItem(keyOf(name)));
    return kept && Object.assign(new Draft(name, kept.opened, kept.onDisk, kept.steps, kept.undone), { isDirty: true });
  }

  get message() {
    return { case: this.name, opened: this.opened, edits: this.steps.flat() };
  }

  // Keystrokes in one field are one step, so what was typed on the way leaves no trace.
  type(edit) {
    const place = JSON.stringify(edit.path);
    if (place === this.typingAt) this.steps.pop();
    this.take([edit]);
    this.typingAt = place;
  }

  take(edits) {
    this.steps.push(edits);
    this.undone = [];
    this.changed();
  }

  undo() {
    this.undone.push(this.steps.pop());
    this.changed();
  }

  redo() {
    this.steps.push(this.undone.pop());
    this.changed();
  }

  takeBack() {
    this.steps.pop();
    this.changed();
  }

  changed() {
    this.typingAt = null;
    this.version += 1;
    this.remember(true);
  }

  remember(isDirty) {
    this.isDirty = isDirty;
    const { opened, onDisk, steps, undone } = this;
    try {
      if (isDirty) localStorage.setItem(keyOf(this.name), JSON.stringify({ opened, onDisk, steps, undone }));
      else localStorage.removeItem(keyOf(this.name));
      this.isKept = true;
    } catch {
      this.isKept = false; // the browser's storage is full
    }
  }
}
