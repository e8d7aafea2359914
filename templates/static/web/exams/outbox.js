// Answers on their way to the server. Each stays in localStorage until the server has acknowledged it.

const SAVE_TIMEOUT_MS = 10000;
// A whole class may be submitting at the same moment.
const SUBMIT_TIMEOUT_MS = 30000;

// Each field of an entry has a stamp of its own, so that changing one never makes the other look new.
export const STAMPS = { response: "stamp", flagged: "flag_stamp" };

export function isNewer(entry, other) {
  return Object.values(STAMPS).some((stamp) => entry?.[stamp] > (other?.[stamp] ?? 0));
}

// `entry`, with each field that `other` has newer.
export function merged(entry, other) {
  const result = { ...entry };
  for (const [field, stamp] of Object.entries(STAMPS)) {
    if (other?.[stamp] > entry[stamp]) Object.assign(result, { [field]: other[field], [stamp]: other[stamp] });
  }
  return result;
}

export class Outbox {
  // `element` is rendered by exams/outbox.html.
  constructor(element) {
    this.url = element.dataset.saveUrl;
    this.token = element.dataset.token;
    this.prefix = `gatesmith ${element.dataset.key} `;
    this.waiting = new Map();
    this.useStorage((storage) => {
      for (const key of Object.keys(storage).filter((key) => key.startsWith(this.prefix))) {
        const entry = JSON.parse(storage.getItem(key));
        this.waiting.set(entry.label, entry);
      }
    });
  }

  // A key for each question, so that two tabs never overwrite each other's queue.
  put(entry) {
    this.waiting.set(entry.label, entry);
    this.useStorage((storage) => {
      storage.setItem(this.prefix + entry.label, JSON.stringify(merged(entry, this.held(storage, entry))));
    });
  }

  // `put` alone would keep the copy of `old`, whose stamps are higher.
  redate(old, entry) {
    this.forget(old);
    this.put(entry);
  }

  // Resolves to the server's receipt. Rejects with a `status` of 0 if the server was not reached.
  async send(submit = false) {
    const entries = [...this.waiting.values()];
    let response, receipt;
    try {
      response = await fetch(this.url, {
        method: "POST",
        headers: { "Content-Type": "application/json", "X-CSRFToken": this.token },
        body: JSON.stringify({ entries, submit }),
        redirect: "manual",
        signal: AbortSignal.timeout(submit ? SUBMIT_TIMEOUT_MS : SAVE_TIMEOUT_MS),
      });
      receipt = await response.json();
    } catch {
      throw { status: response?.type === "opaqueredirect" ? 401 : response?.ok ? 0 : (response?.status ?? 0) };
    }
    if (!response.ok || !receipt.stored) throw { ...receipt, status: response.status };
    for (const entry of entries.filter((entry) => this.waiting.get(entry.label) === entry)) {
      this.waiting.delete(entry.label);
      this.forget(entry);
    }
    return receipt;
  }

  // Only a field that another tab has since changed is still to be sent.
  forget(entry) {
    this.useStorage((storage) => {
      const held = this.held(storage, entry);
      if (!isNewer(held, entry)) return storage.removeItem(this.prefix + entry.label);
      for (const stamp of Object.values(STAMPS)) if (held[stamp] <= entry[stamp]) held[stamp] = 0;
      storage.setItem(this.prefix + entry.label, JSON.stringify(held));
    });
  }

  held(storage, entry) {
    return JSON.parse(storage.getItem(this.prefix + entry.label));
  }

  // Storage may be full or forbidden, as in some frames. The queue then lasts only as long as the page.
  useStorage(action) {
    try {
      action(localStorage);
    } catch (error) {
      console.warn("Unsent answers cannot be kept on this device.", error);
    }
  }
}
