// Builds elements. Strings become text nodes, so nothing from the data is ever parsed as markup.

/** An element such as "p.note". Attributes that begin with "on" are listeners; absent children are skipped. */
export function el(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else if (value !== undefined) element.setAttribute(name, value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Number.POSITIVE_INFINITY).filter(Boolean));
  return element;
}

export function note(...sentences) {
  const text = sentences.filter(Boolean).join(" ");
  return text && el("p.note", null, text);
}

export function section(id, title, ...children) {
  return el("section", { id }, el("h2", null, title), ...children);
}

/** A labelled list to choose from. The listener gets the position of the choice. */
export function chooser(label, options, onChoose, chosen = 0) {
  const select = el(
    "select",
    { "aria-label": label, onchange: () => onChoose(select.selectedIndex) },
    options.map((option) => el("option", null, option)),
  );
  select.selectedIndex = chosen;
  return el("label.control", null, el("span", null, label), select);
}

/** Something to unfold, whose content is made when it is first opened. */
export function foldout(summary, content, isOpen = false) {
  const details = el("details", null, el("summary", null, summary));
  const build = () => details.append(el("div.unfolded", null, content()));
  if (isOpen) {
    details.open = true;
    build();
  } else {
    details.addEventListener("toggle", build, { once: true });
  }
  return details;
}

/** A box that scrolls sideways, also by keyboard. */
export function scroller(label, content) {
  return el("div.scroller", { tabindex: 0, role: "group", "aria-label": label }, content);
}

/** Missing values and pooled groups look unlike any label from the data. */
export function levelLabel(level) {
  return el(level.isReal ? "span.label" : "em.label", { title: level.label }, level.label || '""');
}
