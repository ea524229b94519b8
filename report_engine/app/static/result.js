// The verdict, the candidates and the report beside the form.

import { morph } from "./morph.js";
import { byId } from "./page.js";
import { Refusal, ask, oneAtATime } from "./server.js";

const PAPER_WIDTH = 770;
const TYPING_PAUSE = 300;
const frame = byId("report");

export class Result {
  // `draft` gives the present one.
  constructor(draft) {
    this.draft = draft;
    this.eachSide = 4;
    this.complete = oneAtATime(() => this.fetchTheRest());
  }

  show(answer) {
    morph(byId("notes"), answer.notes);
    if (!answer.verdict) return this.markAsOld();
    morph(byId("verdict"), answer.verdict);
    morph(byId("checks"), answer.checks);
    for (const id of ["verdict", "checks"]) byId(id).removeAttribute("aria-busy");
    this.setOld(false);
    this.shown = this.draft().message;
    // These take longer, and would hold up the next keystroke's verdict.
    this.timer = setTimeout(this.complete, byId("paper").hidden ? 0 : TYPING_PAUSE);
  }

  // Each piece fades if its answer takes long, so that it is not taken for the present one.
  markAsBehind() {
    clearTimeout(this.timer);
    this.shown = null;
    for (const id of ["verdict", "checks", "candidates", "paper"]) byId(id).setAttribute("aria-busy", "true");
  }

  markAsOld() {
    this.markAsBehind();
    this.setOld(true);
  }

  setOld(isOld) {
    byId("result").classList.toggle("old", isOld);
    byId("old").hidden = !isOld || !byId("verdict").children.length;
    for (const button of document.querySelectorAll("[data-file]")) button.disabled = isOld;
  }

  showMore() {
    this.eachSide = Math.min(4 * this.eachSide, 1000);
    this.complete();
  }

  async fetchTheRest() {
    const message = this.shown;
    const isCurrent = () => message && message === this.shown;
    try {
      const candidates = isCurrent() && (await ask("candidates", { ...message, each_side: this.eachSide }));
      if (!isCurrent()) return;
      morph(byId("candidates"), candidates.html);
      byId("candidates").removeAttribute("aria-busy");
      const report = await ask("report", message);
      if (isCurrent()) showReport(report.html);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!isCurrent()) return;
      Object.assign(byId("report-fault"), { textContent: error.message, hidden: false });
      byId("paper").hidden = false;
    }
  }
}

// The frame runs no scripts, whatever a company's templates have.
function showReport(html) {
  const [page, inner] = [new DOMParser().parseFromString(html, "text/html"), frame.contentDocument];
  page.querySelectorAll("script, meta[http-equiv], link").forEach((element) => element.remove());
  inner.documentElement.lang = page.documentElement.lang;
  inner.head.replaceChildren(...page.head.childNodes);
  inner.documentElement.style.background = "white";
  inner.body.replaceChildren(...page.body.childNodes);
  inner.onclick = followLink;
  byId("report-fault").hidden = true;
  byId("paper").hidden = false;
  byId("paper").removeAttribute("aria-busy");
  fit();
  inner.fonts.ready.then(fit);
}

function followLink(event) {
  const link = event.target.closest("a");
  if (!link) return;
  event.preventDefault();
  frame.contentDocument.getElementById(link.getAttribute("href")?.slice(1))?.scrollIntoView({ block: "center" });
}

// The report keeps the width of its paper, and is as tall as it needs.
function fit() {
  const scale = frame.parentElement.clientWidth / PAPER_WIDTH;
  frame.style.width = `${PAPER_WIDTH}px`;
  const height = frame.contentDocument.documentElement.offsetHeight;
  Object.assign(frame.style, { height: `${height}px`, transform: `scale(${scale})` });
  frame.parentElement.style.height = `${height * scale}px`;
}

addEventListener("resize", fit);
