// The file as it was opened, and the steps taken since. The browser keeps both until they are saved.

import { given } from "./server.js";

const keyOf = (name) => `report-engine ${given.project}/${name}`;

export class Draft {
  // `onDisk` is the digest of the file that saving may replace.
  constructor(name, opened, onDisk, steps = [], undone = []) {
    Object.assign(this, { name, opened, onDisk, steps, undone, isDirty: false, version: 0 });
  }

  static isStored = (name) => localStorage.getItem(keyOf(name)) !== null;

  static forget = (name) => localStorage.removeItem(keyOf(name));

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
    const wasDirty = this.isDirty; // what is stored may be another tab's
    this.isDirty = isDirty;
    const { opened, onDisk, steps, undone } = this;
    try {
      if (isDirty) localStorage.setItem(keyOf(this.name), JSON.stringify({ opened, onDisk, steps, undone }));
      else if (wasDirty) localStorage.removeItem(keyOf(this.name));
      this.isKept = true;
    } catch {
      this.isKept = false; // the browser's storage is full
    }
  }
}
