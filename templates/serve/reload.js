// Added to each page by `eigensheet serve`: reloads after a build, and shows its errors.
{
  const { build, status } = /** @type {HTMLElement} */ (document.currentScript).dataset;
  const panel = document.createElement("pre");
  panel.id = "build-errors";
  panel.setAttribute("role", "alert");
  panel.style.cssText =
    "position:fixed;inset:auto 0 0;max-height:50vh;overflow:auto;margin:0;padding:1em;background:#5c1010;color:#fff;font:14px/1.4 monospace;white-space:pre";

  /** @returns {Promise<void>} */
  const poll = async () => {
    /** @type {{build: string, errors: string} | undefined} */
    const latest = await fetch(String(status)).then(
      (response) => response.json(),
      () => undefined,
    );
    if (latest && latest.build !== build) location.reload();
    if (latest?.errors && !panel.isConnected) {
      panel.textContent = latest.errors;
      document.body.append(panel);
    }
    setTimeout(poll, latest ? 300 : 3000);
  };
  poll();
}
