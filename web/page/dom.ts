// The page's controls, and the browser's downloads.

export const element = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;
export const choice = (id: string): HTMLSelectElement => element(id);
export const encoded = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

export function offer(id: string, options: [value: string, label: string][], chosen = choice(id).value): void {
  choice(id).replaceChildren(...options.map(([value, label]) => new Option(label, value, false, value === chosen)));
}

export function download(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
