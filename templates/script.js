// Copying, folding and search. Every page can be read without it.
{
  /** The width of a printed line, in ems. */
  const PRINT_WIDTH = 44;
  /**
   * From the catalogue. A search's count chooses its sentence: `found[formOfCount[count]]`.
   * @type {Record<"copied" | "toCopy" | "firstStep" | "nextStep" | "allSteps", string> & { mostResults: number, found: string[], formOfCount: number[] }}
   */
  const WORDS = Reflect.get(window, "eigensheetWords");

  /** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
  const all = (selector, within = document) => [.../** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll(selector))];

  /** @type {<K extends keyof HTMLElementTagNameMap>(tag: K, ...children: (Node | string)[]) => HTMLElementTagNameMap[K]} */
  const make = (tag, ...children) => {
    const element = document.createElement(tag);
    element.append(...children);
    return element;
  };

  /** @type {(button: HTMLElement) => void} */
  const offerCopy = (button) => {
    const label = button.textContent;
    button.addEventListener("click", async () => {
      const text = button.dataset.copy ?? "";
      try {
        await navigator.clipboard.writeText(text);
        button.textContent = WORDS.copied;
        setTimeout(() => (button.textContent = label), 1500);
      } catch {
        // A plain http page, or a frame in a course system, has no clipboard.
        const field = make("textarea", text);
        field.ariaLabel = WORDS.toCopy;
        button.replaceWith(field);
        field.select();
      }
    });
  };

  /** @type {(use: (storage: Storage) => unknown) => void} */
  const inThisTab = (use) => {
    try {
      use(sessionStorage);
    } catch {
      // A browser that stores nothing still shows the page.
    }
  };

  /** @type {(solution: HTMLElement) => void} */
  const fold = (solution) => {
    /** @type {HTMLElement[][]} */
    const steps = [];
    let hasWorking = true;
    // A step is a sentence or heading, with the working that follows it.
    for (const part of all(":scope > section > *", solution)) {
      const isWords = part.matches("p, h3, h4");
      if (steps.length === 0 || (hasWorking && (isWords || part.matches(".running")))) steps.push([]);
      hasWorking = !isWords;
      steps.at(-1)?.push(part);
      part.classList.add("folded");
    }
    const next = make("button", WORDS.firstStep);
    const rest = make("button", WORDS.allSteps);
    const controls = make("p", next, rest);
    controls.className = "reveal";
    const total = steps.length;
    const key = `eigensheet:${location.pathname}#${solution.closest("article")?.id}`;
    /** @type {(count: number) => void} */
    const reveal = (count) => {
      for (const part of steps.splice(0, count).flat()) part.classList.remove("folded");
      next.textContent = WORDS.nextStep;
      if (steps.length === 0) controls.remove();
      makeScrollable();
    };
    /** @type {(count: number) => void} */
    const open = (count) => {
      reveal(count);
      inThisTab((storage) => storage.setItem(key, String(total - steps.length)));
    };
    next.addEventListener("click", () => open(1));
    rest.addEventListener("click", () => open(steps.length));
    solution.addEventListener("unfold", () => reveal(steps.length));
    solution.after(controls);
    inThisTab((storage) => storage.getItem(key) && reveal(Number(storage.getItem(key))));
  };

  /** Lets the keyboard reach each box that scrolls. */
  const makeScrollable = () => {
    const boxes = all(".formulas, .wide, .long, .case, h1");
    const overflowing = boxes.filter((box) => box.scrollWidth > box.clientWidth);
    const fitting = boxes.filter((box) => box.hasAttribute("tabindex") && box.scrollWidth <= box.clientWidth);
    // A table's results stay in view, unless they would leave no room for the rest.
    const tables = overflowing.flatMap((box) => all(".division", box).map((table) => ({ table, fits: all("td:last-child", table)[0].offsetWidth < 0.45 * box.clientWidth })));
    for (const box of overflowing) box.tabIndex = 0;
    for (const box of fitting) box.removeAttribute("tabindex");
    for (const { table, fits } of tables) table.classList.toggle("pinned", fits);
  };

  /** Opens whatever hides the target of the address. */
  const showTarget = () => {
    const target = document.querySelector(":target");
    if (!target?.closest("details, [data-fold]")) return;
    target.closest("[data-fold]")?.dispatchEvent(new Event("unfold"));
    for (const details of all("details")) if (details.contains(target)) details.setAttribute("open", "");
    target.scrollIntoView();
  };

  const preparePrint = () => {
    for (const hint of all(".hint")) hint.setAttribute("open", "");
    for (const solution of all("[data-fold]")) solution.dispatchEvent(new Event("unfold"));
    const line = PRINT_WIDTH * parseFloat(getComputedStyle(document.body).fontSize);
    const widths = all(".formulas, .wide").map((box) => ({ box, width: Math.max(...all(":scope > table, math", box).map((part) => part.getBoundingClientRect().width)) }));
    for (const { box, width } of widths) if (width > line) box.style.setProperty("--print-zoom", String(line / width));
  };

  /** @type {(text: string) => string} */
  const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[’–-]/g, " ").replaceAll("'", " ").toLowerCase();

  /** @type {(count: number) => string} */
  const report = (count) => {
    // Plural rules repeat with each hundred.
    let alike = count;
    while (alike >= WORDS.formOfCount.length) alike -= 100;
    return WORDS.found[WORDS.formOfCount[alike]].replaceAll("{count}", String(count));
  };

  /** @type {(field: HTMLInputElement) => void} */
  const offerSearch = (field) => {
    /** @typedef {[anchor: string, heading: string, words: string, excerpt: string, sections: [name: string, words: string][]]} Problem */
    /** @type {[url: string, title: string, problems: Problem[], context: string][]} */
    const sets = Reflect.get(window, "eigensheetSets") ?? [];
    const entries = sets.flatMap(([url, title, problems, context]) =>
      problems.map(([anchor, heading, words, excerpt, own]) => {
        const sections = own.map(([name, words]) => ({ name, words: plain(words) }));
        const everything = plain(`${context} ${title} ${heading} ${words} `) + sections.map((section) => section.words).join(" ");
        return { url: `${url}#${anchor}`, title, heading, excerpt, sections, words: everything };
      }),
    );
    /** @type {(entry: (typeof entries)[number], words: string[]) => HTMLElement} */
    const result = ({ url, title, heading, excerpt, sections }, words) => {
      // It leads to the section whose title has most of what was typed. Short words are in every title.
      const scores = sections.map((section) => words.filter((word) => word.length > 3 || word === words.join("")).filter((word) => section.words.includes(word)).join("").length);
      const best = Math.max(0, ...scores);
      const href = best > 0 ? `${url}--${sections[scores.indexOf(best)].name}` : url;
      return make("li", Object.assign(make("a", heading), { href }), " ", make("small", title), make("p", excerpt));
    };
const [found, results, catalogue] = ["#found", "#results", "#catalogue"].flatMap((id) => all(id));
    const search = () => {
      const words = plain(field.value).split(/\s+/).filter(Boolean);
      const matches = words.length > 0 ? entries.filter((entry) => words.every((word) => entry.words.includes(word))) : [];
      found.textContent = words.length > 0 ? report(matches.length) : "";
      results.replaceChildren(...matches.slice(0, WORDS.mostResults).map((entry) => result(entry, words)));
      results.hidden = matches.length === 0;
      catalogue.hidden = words.length > 0;
    };
    field.value = new URLSearchParams(location.search).get("q") ?? field.value;
    field.addEventListener("input", search);
    field.form?.addEventListener("submit", (event) => event.preventDefault());
    search();
  };

  const start = () => {
    for (const element of all(".needs-script")) element.hidden = false;
    all("[data-copy]").forEach(offerCopy);
    all("[data-fold]").forEach(fold);
    const field = document.getElementById("search");
    if (field instanceof HTMLInputElement) offerSearch(field);
    showTarget();
  };

  document.addEventListener("DOMContentLoaded", start);
  addEventListener("load", () => document.fonts.ready.then(makeScrollable).then(showTarget));
  addEventListener("resize", makeScrollable);
  addEventListener("hashchange", showTarget);
  addEventListener("beforeprint", preparePrint);
}
