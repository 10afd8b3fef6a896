// What the page and its worker say to each other. src/browser/mod.rs reads the requests.

export type Files = Map<string, Uint8Array<ArrayBuffer>>;

export interface Chosen {
  set: string;
  document: number;
}

export type Request =
  | { action: "describe" | "pack" }
  | ({ action: "preview"; sheet: string; student: number } & Chosen)
  | ({ action: "download"; sheet: string; format: string; reissue: boolean } & Chosen)
  | ({ action: "mark"; responses?: string } & Chosen)
  | { action: "unpack"; archive: string };

export interface Note {
  message: string;
  help?: string | null;
  isWarning?: boolean;
  file?: string | null;
  line?: number | null;
  /** From the start of the line. */
  columns?: [number, number] | null;
}

export interface Reply {
  notes: Note[];
  files: Files;
  methods?: [name: string, title: string][];
  students?: string[];
  documents?: number;
  lines?: string[];
}

export type FromWorker = { progress: [done: number, all: number] } | { reply: Reply } | { fault: string };
