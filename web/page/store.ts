// The course's files in IndexedDB. A write says what it replaces, so that no tab can undo another's work.
import type { Files } from "./protocol";

type Bytes = Uint8Array<ArrayBuffer>;

const TABLE = "files";
const otherTabs = new BroadcastChannel("eigensheet");

const outcome = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error ?? new Error("the browser's storage failed"));
  });

const opening = indexedDB.open("eigensheet", 1);
opening.onupgradeneeded = (): void => void opening.result.createObjectStore(TABLE);
const database = outcome(opening);

export const areSame = (a?: Bytes, b?: Bytes): boolean => a?.length === b?.length && (a ?? []).every((byte, k) => byte === b?.[k]);

export const onChangeElsewhere = (listener: () => void): void => otherTabs.addEventListener("message", listener);

async function change<T>(work: (table: IDBObjectStore) => Promise<T>): Promise<T> {
  const transaction = (await database).transaction(TABLE, "readwrite");
  const isStored = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = (): void => reject(transaction.error ?? new Error("the browser's storage failed"));
  });
  const [result] = await Promise.all([work(transaction.objectStore(TABLE)), isStored]);
  otherTabs.postMessage(null);
  return result;
}

export async function all(): Promise<Files> {
  const table = (await database).transaction(TABLE).objectStore(TABLE);
  const [paths, contents] = await Promise.all([outcome(table.getAllKeys()), outcome(table.getAll() as IDBRequest<Bytes[]>)]);
  return new Map(paths.map((path, k) => [path as string, contents[k]]));
}

/** `hw-2.yaml` for `hw.yaml` and 2. */
export const numbered = (path: string, number: number): string => (number === 1 ? path : path.replace(/(\.[^./]*)?$/, `-${number}$1`));

/** Returns its path, which is a new one if the file holds anything but `replaced`. */
export const save = (path: string, bytes: Bytes, replaced?: Bytes): Promise<string> =>
  change(async (table) => {
    for (let number = 1; ; number += 1) {
      const own = numbered(path, number);
      const stored = await outcome(table.get(own) as IDBRequest<Bytes | undefined>);
      if (stored && !areSame(stored, bytes) && !(number === 1 && areSame(stored, replaced))) continue;
      table.put(bytes, own);
      return own;
    }
  });

export const remove = (path: string): Promise<undefined> => change((table) => outcome(table.delete(path)));
