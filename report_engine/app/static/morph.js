// Bringing a part of the page up to date, so that the focus, the caret and open folds stay.

export function morph(target, html, { keepsTyping = true } = {}) {
  const template = document.createElement("template");
  template.innerHTML = html;
  morphChildren(target, template.content, keepsTyping);
}

function morphChildren(target, source, keepsTyping) {
  const wanted = [...source.childNodes];
  const ids = new Set(wanted.map((node) => node.id).filter(Boolean));
  const byId = new Map();
  for (const child of [...target.children]) {
    if (ids.has(child.id)) byId.set(child.id, child);
    else if (child.id) child.remove();
  }
  let next = target.firstChild;
  for (const node of wanted) {
    const match = node.id ? byId.get(node.id) : next && !next.id ? next : null;
    if (match?.nodeName !== node.nodeName) {
      target.insertBefore(node, next);
      continue;
    }
    // Moving an element would take the focus from it, so what stands before it gives way.
    while (next !== match) {
      const passed = next;
      next = next.nextSibling;
      passed.id ? target.append(passed) : passed.remove();
    }
    next = match.nextSibling;
    byId.delete(node.id);
    update(match, node, keepsTyping);
  }
  while (next) {
    const left = next;
    next = next.nextSibling;
    left.remove();
  }
}

function update(old, node, keepsTyping) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== node.data) old.data = node.data;
    return;
  }
  const isFold = old.nodeName === "DETAILS";
  if (isFold && node.dataset.wanted && node.dataset.wanted !== old.dataset.wanted) old.open = true;
  const isOwn = (name) => (isFold && name === "open") || (name === "list" && "units" in old.dataset);
  for (const { name } of [...old.attributes]) {
    if (!node.hasAttribute(name) && !isOwn(name)) old.removeAttribute(name);
  }
  for (const { name, value } of node.attributes) {
    if (old.getAttribute(name) !== value && !isOwn(name)) old.setAttribute(name, value);
  }
  const [value, typed] = [node.value, old.value];
  morphChildren(old, node, keepsTyping);
  if (old.type === "checkbox") old.checked = node.checked;
  else if (old.matches("input, select, textarea")) {
    const isUsers = !old.name || (keepsTyping && old === document.activeElement && old.nodeName !== "SELECT");
    const shown = isUsers ? typed : value;
    if (old.value !== shown) old.value = shown;
  }
}
