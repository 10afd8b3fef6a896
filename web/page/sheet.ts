// The frame that shows the sheet.
import { element } from "./dom";

const frame = element<HTMLIFrameElement>("preview");

/** As the site's script does: a box that scrolls takes the keyboard, and a table's results stay in view. */
function markWideBoxes(page: Document): void {
  const boxes = [...page.querySelectorAll<HTMLElement>(".formulas, .wide, .long, .case")];
  const wide = boxes.filter((box) => box.scrollWidth > box.clientWidth);
  const hasRoom = (box: HTMLElement): boolean => (box.querySelector(".division td:last-child")?.clientWidth ?? Infinity) < 0.45 * box.clientWidth;
  wide.filter(hasRoom).forEach((box) => box.querySelector(".division")?.classList.add("pinned"));
  wide.forEach((box) => (box.tabIndex = 0));
}

/** The frame runs no script. Only its body is replaced, so its fonts and its place stay. */
export function display(html: string): void {
  const [page, sheet] = [frame.contentDocument as Document, new DOMParser().parseFromString(html, "text/html")];
  sheet.querySelectorAll("script").forEach((script) => script.remove());
  if (!page.querySelector("style")) page.head.replaceChildren(...sheet.head.children);
  page.documentElement.lang = sheet.documentElement.lang;
  page.body.replaceChildren(...sheet.body.childNodes);
  requestAnimationFrame(() => void page.fonts.ready.then(() => markWideBoxes(page)));
  page.onclick = (event): void => {
    const link = (event.target as Element).closest("a");
    if (link) event.preventDefault();
    if (link?.getAttribute("href")?.startsWith("#")) page.getElementById(decodeURIComponent(link.hash.slice(1)))?.scrollIntoView();
  };
}

export const ready: Promise<unknown> = new Promise((resolve) => {
  frame.onload = resolve;
  frame.srcdoc = "<!DOCTYPE html><html lang='en'><title>The sheet</title>";
});
