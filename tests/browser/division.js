/** In the page: what is out of view when a table that is too wide for a phone is scrolled half way. */
export function hiddenInDivision() {
  const boxes = [...document.querySelectorAll(".wide:has(.division th)")];
  const box = boxes.find((wide) => wide.scrollWidth > wide.clientWidth + 60);
  box.scrollLeft = (box.scrollWidth - box.clientWidth) / 2;
  const view = box.getBoundingClientRect();
  return ["caption", "th", ".sum td:last-child"].filter((selector) => {
    const { left, right } = box.querySelector(selector).getBoundingClientRect();
    return left < view.left - 1 || right > view.right + 1;
  });
}
