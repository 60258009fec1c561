/** The most recently used responses, up to a number of bytes. */
export class BodyCache {
  readonly #bodies = new Map<string, Buffer>();
  #room: number;

  constructor(bytes: number) {
    this.#room = bytes;
  }

  find(key: string): Buffer | undefined {
    const body = this.#bodies.get(key);
    if (body && this.#bodies.delete(key)) this.#bodies.set(key, body);
    return body;
  }

  keep(key: string, body: Buffer): void {
    if (this.find(key)) return;
    this.#bodies.set(key, body);
    this.#room -= body.length;
    for (const [oldKey, old] of this.#bodies) {
      if (this.#room >= 0) break;
      this.#bodies.delete(oldKey);
      this.#room += old.length;
    }
  }
}
