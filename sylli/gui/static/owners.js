// What belongs to which file and vocabulary. All that can go stale is registered here.
//
// A setting, a sound, a note or a reply is made for one or more owners. When an owner is replaced,
// its requests are cancelled, and whatever was registered with it is undone.

import { ask } from "./api.js";

class Owner {
  #life = new AbortController();

  /** A signal that aborts when the present file or vocabulary is replaced. */
  get signal() {
    return this.#life.signal;
  }

  replace() {
    const ended = this.#life;
    this.#life = new AbortController();
    ended.abort();
  }
}

export const owners = {
  /** The language and notation, or the trained model. */
  vocabulary: new Owner(),
  /** The settings as they are now. Any change replaces them. */
  settings: new Owner(),
  /** The corpus, dictionary or gold list. */
  corpus: new Owner(),
  /** The latest search for a scale. */
  fit: new Owner(),
  /** The time-aligned file, with its sound and the other files beside it. */
  recording: new Owner(),
  /** The vocabulary that is open in the editor. */
  draft: new Owner(),
};

/** Return a signal that aborts as soon as one of these owners is replaced. */
export const lifeOf = (...list) => AbortSignal.any(list.map((owner) => owner.signal));

/** Call `undo` once, when the first of these owners is replaced. Returns what calls that off. */
export function undoWith(list, undo) {
  const done = new AbortController();
  const listener = () => {
    done.abort();
    undo();
  };
  for (const owner of list) owner.signal.addEventListener("abort", listener, { signal: done.signal });
  return () => done.abort();
}

/** Call `reset` each time that an owner is replaced. */
export function resetWith(owner, reset) {
  undoWith([owner], () => {
    resetWith(owner, reset);
    reset();
  });
}

/** Ask the library. Gives null if one of these owners has been replaced meanwhile. */
export async function askFor(list, action, fields) {
  const life = lifeOf(...list);
  const reply = await ask(action, fields, life);
  return life.aborted ? null : reply;
}

/** For each node, what calls off the clearing of its present content. */
const keepContent = new WeakMap();

/** Put text or elements in a node, until one of these owners is replaced. */
export function showFor(list, node, ...content) {
  keepContent.get(node)?.();
  node.replaceChildren(...content.filter(Boolean));
  keepContent.set(node, undoWith(list, () => node.replaceChildren()));
}
