// The user's own instances, as records that the worker writes and reads. They lie in IndexedDB, because
// localStorage holds only a few megabytes. Where that is denied, they last until the page is closed.

const databaseName = "swarmlab.v1";
const storeName = "files";

/** Some browsers never answer where storage is denied. */
const patience = 3000;

function answerOf<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class Vault {
  readonly records = new Map<string, string>();

  /** Settles once all so far has been written, or has failed to be. */
  written: Promise<unknown> = Promise.resolve();

  /** Settles once the records have been read, or cannot be. */
  readonly loaded: Promise<unknown>;

  private usable: IDBDatabase | undefined;

  constructor() {
    const timeout = new Promise((resolve) => setTimeout(resolve, patience));
    this.loaded = Promise.race([this.open(), timeout])
      .then((database) => (database instanceof IDBDatabase ? this.load(database) : undefined))
      .catch(() => {});
  }

  /** An empty record removes the name's. Resolves to whether it will outlast the page. */
  store(name: string, record: string): Promise<boolean> {
    const known = this.records.get(name);
    if (record) this.records.set(name, record);
    else this.records.delete(name);
    const stored = this.write(name, record, known).then(
      () => true,
      () => false,
    );
    this.written = Promise.all([this.written, stored]);
    return stored;
  }

  private async open(): Promise<IDBDatabase> {
    const request = indexedDB.open(databaseName, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName);
    return answerOf(request);
  }

  private async load(database: IDBDatabase): Promise<void> {
    const store = database.transaction(storeName).objectStore(storeName);
    const [names, records] = await Promise.all([answerOf(store.getAllKeys()), answerOf(store.getAll())]);
    for (const [index, name] of names.entries()) this.records.set(`${name}`, `${records[index]}`);
    // Writing without having read could replace a file that the user has not been shown.
    this.usable = database;
  }

  /** What another tab has stored under the name since it was `known` is moved aside, and not lost. */
  private write(name: string, record: string, known: string | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!this.usable) return reject();
      const transaction = this.usable.transaction(storeName, "readwrite");
      transaction.oncomplete = resolve;
      transaction.onabort = reject;
      const store = transaction.objectStore(storeName);
      const old = store.get(name);
      old.onsuccess = () => {
        if (![undefined, known, record].includes(old.result))
          store.put(old.result, `${name} (another tab's, ${new Date().toLocaleString()})`);
        if (record) store.put(record, name);
        else store.delete(name);
      };
    });
  }
}
