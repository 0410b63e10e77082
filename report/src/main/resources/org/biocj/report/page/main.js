// Lays out the page, and shows one of its views at a time. The data is described in Page.java.
import { disposeCharts } from "./chart.js";
import { chooser, el, fill, foldout, note } from "./dom.js";
import { sectionsOf, subtitleOf } from "./views.js";

function embedded(id) {
  return JSON.parse(document.getElementById(id).textContent);
}

function footer() {
  const licences = () => embedded("licences").map((text) => el("pre", null, text));
  return el(
    "footer",
    null,
    note(
      "Made with BiocJ. Tables round numbers to seven significant digits; charts and summaries to four, or to whole numbers.",
      "Text that ends in … is cut, and [0] stands for a position without a name.",
    ),
    foldout("Charts by Apache ECharts, under the Apache License 2.0", licences),
  );
}

function showPage({ title, notes, views }) {
  const [subtitle, links, main] = [el("p.subtitle"), el("nav", { "aria-label": "Sections" }), el("main")];
  const choose = (position) => {
    const sections = sectionsOf(views[position]);
    disposeCharts(main);
    fill(main, sections);
    fill(subtitle, subtitleOf(views[position]));
    fill(
      links,
      sections.map((section) => el("a", { href: `#${section.id}` }, section.firstChild.textContent)),
    );
  };
  const names = views.map((view) => view.path || "the whole object");
  // Charts say more than a list of parts.
  const first = Math.min(1, views.length - 1);
  document.title = title;
  document.body.append(
    el(
      "header.masthead",
      null,
      el(
        "div.titles",
        null,
        el("h1", null, title),
        subtitle,
        views.length > 1 && chooser("Show", names, choose, first),
      ),
      notes.map((text) => note(text)),
    ),
    links,
    main,
    footer(),
  );
  choose(first);
}

showPage(embedded("data"));
