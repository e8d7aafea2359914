// The candidate's answers and the server's clock, kept in step with the server.
import { STAMPS, isNewer, merged } from "./outbox.js";

const TYPING_PAUSE_MS = 300;
const HEARTBEAT_MS = 20000;
const RETRY_MS = 2000;

export class Sheet {
  // `onChange` is called when an answer, the deadline or the state of the connection may have changed.
  constructor(state, outbox, onChange) {
    this.outbox = outbox;
    this.onChange = onChange;
    this.deadline = state.deadline;
    this.isOpen = true;
    this.failure = null;
    this.setClock(state.now);
    this.saved = new Map(state.entries.map((entry) => [entry.label, entry]));
    this.entries = new Map(this.saved);
    for (const entry of outbox.waiting.values()) {
      this.entries.set(entry.label, merged(entry, this.saved.get(entry.label)));
    }
    // Changes made since the last failure that are not acknowledged yet, as "Q1 response".
    this.justGiven = new Set();
    this.turn = Promise.resolve();
    addEventListener("online", () => this.sendIn(0));
    // The page's timer stands still while a laptop sleeps.
    document.addEventListener("visibilitychange", () => this.sendIn(0));
  }

  // Not Date, which the candidate can set.
  setClock(serverNow) {
    this.clockOffset = serverNow - performance.now();
  }

  get now() {
    return Math.floor(performance.now() + this.clockOffset);
  }

  get millisecondsLeft() {
    return Math.max(0, this.deadline - this.now);
  }

  get unsavedCount() {
    return [...this.entries.keys()].filter((label) => this.isUnsaved(label)).length;
  }

  isUnsaved(label) {
    return isNewer(this.entry(label), this.saved.get(label));
  }

  entry(label) {
    return this.entries.get(label) ?? { label, response: "", flagged: false, stamp: 0, flag_stamp: 0, seconds: 0 };
  }

  answer(label, change, isTyping = false) {
    const old = this.entry(label);
    const changed = Object.keys(change).filter((field) => change[field] !== old[field]);
    if (!changed.length) return;
    const entry = { ...old, ...change };
    for (const field of changed) {
      entry[STAMPS[field]] = Math.max(this.now, old[STAMPS[field]] + 1);
      this.justGiven.add(`${label} ${field}`);
    }
    this.put(entry);
    this.sendIn(isTyping && this.millisecondsLeft > 5000 ? TYPING_PAUSE_MS : 0);
    this.onChange();
  }

  // It keeps the stamps, so that looking at a question never overwrites an answer from another device.
  visit(label, seconds) {
    const old = this.entry(label);
    this.put({ ...old, seconds: old.seconds + seconds });
  }

  put(entry) {
    this.entries.set(entry.label, entry);
    this.outbox.put(entry);
  }

  sendIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.isQueued || this.send(), delay);
  }

  // One request at a time. Resolves when this one has been answered, or has failed.
  send(submit = false) {
    this.isQueued = true;
    this.turn = this.turn.then(() => this.exchange(submit));
    return this.turn;
  }

  async exchange(submit) {
    this.isQueued = false;
    try {
      this.accept(await this.outbox.send(submit));
      const pause = this.outbox.waiting.size ? TYPING_PAUSE_MS : this.millisecondsLeft + 200;
      this.sendIn(Math.min(HEARTBEAT_MS, pause));
    } catch (failure) {
      this.failure = failure;
      if (failure.status === 409) this.restamp(failure);
      else this.justGiven.clear();
      this.sendIn(RETRY_MS * (0.5 + Math.random()));
    }
    this.onChange();
  }

  accept(receipt) {
    this.failure = null;
    this.setClock(receipt.now);
    this.deadline = receipt.deadline;
    this.isOpen = receipt.is_open;
    for (const stored of receipt.stored) {
      this.outrank(stored, receipt.now);
      const own = this.entry(stored.label);
      this.saved.set(stored.label, stored);
      this.entries.set(stored.label, { ...merged(stored, own), seconds: Math.max(stored.seconds, own.seconds) });
    }
  }

  // What is stored with a date in the future was given by a faster clock, and before what was given just now.
  outrank(stored, serverNow) {
    for (const [field, stamp] of Object.entries(STAMPS)) {
      const own = this.entry(stored.label);
      if (stored[stamp] < own[stamp] || !this.justGiven.delete(`${stored.label} ${field}`)) continue;
      if (stored[stamp] > serverNow && stored[field] !== own[field]) this.put({ ...own, [stamp]: stored[stamp] + 1 });
    }
  }

  // The server's clock was set back, and it refuses answers from its future. They must still beat what it holds.
  restamp({ now, stored }) {
    this.setClock(now);
    for (const label of this.outbox.waiting.keys()) {
      const [old, theirs] = [this.entry(label), stored.find((each) => each.label === label)];
      const entry = { ...old };
      for (const stamp of Object.values(STAMPS)) {
        entry[stamp] = Math.min(old[stamp], Math.max(now, (theirs?.[stamp] ?? 0) + 1));
      }
      this.entries.set(label, entry);
      this.outbox.redate(old, entry);
    }
  }
}
