// The vocabulary of an open file. The views share one menu, and each file keeps its own choice.

import { choices } from "./api.js";
import { byId } from "./dom.js";
import { askFor, owners, resetWith, showFor } from "./owners.js";
import { adoptVocabulary, changed, isVocabularyChosen, settings } from "./settings.js";
import { buildOffer, buildQuestion } from "./suggestion.js";

const all = [];

/** Return whether a detected vocabulary is no news. Plain IPA is none to a language in IPA. */
function agrees(detected, current) {
  const language = choices.language[detected];
  return choices.notation[detected] === choices.notation[current] && (!language || language === choices.language[current]);
}

export class FileLanguage {
  #owner;
  #places;
  /** The file's vocabulary, or null while no file is open. */
  #vocabulary = null;
  /** While the language is in question, the vocabularies to offer. */
  #candidates = null;
  /** Whether the user chose the vocabulary for this file, or for the next one if none is open. */
  #isChosen = false;

  /** `places` has the elements of the `view`, of an `offer` of vocabularies, and of a `note`. */
  constructor(owner, places) {
    this.#owner = owner;
    this.#places = places;
    all.push(this);
    resetWith(owner, () => {
      if (this.#vocabulary !== null) this.#isChosen = false;
      this.#vocabulary = this.#candidates = null;
    });
  }

  get isInQuestion() {
    return Boolean(this.#candidates);
  }

  /** A choice in the menu is for the file in sight. With none in sight, it is for the next files. */
  static noteChoice() {
    const inSight = all.filter((each) => each.#vocabulary !== null && !each.#places.view.hidden);
    for (const each of inSight.length ? inSight : all) {
      each.#isChosen = true;
      each.#candidates = null;
      if (each.#vocabulary !== null) each.#vocabulary = settings().vocabulary;
    }
  }

  /** Take the file's vocabulary, or offer it if the user chose another. False if it was closed meanwhile. */
  async detect(fields) {
    const reply = settings().model ? {} : await askFor([this.#owner], "detect", fields);
    if (!reply) return false;
    const { vocabulary: detected, reason = "", candidates } = reply;
    const current = settings().vocabulary;
    const isNews = Boolean(detected) && !agrees(detected, current);
    this.#candidates = null;
    // The user's own vocabulary and a model have no name, and are never replaced.
    if (this.#isChosen || !current) {
      this.#show("offer", ...buildOffer(this.#places.offer, isNews ? [detected] : []));
    } else if (!detected) {
      this.#candidates = candidates ?? [];
      this.#show("note", reason);
    } else if (isNews || !isVocabularyChosen()) {
      adoptVocabulary(detected);
      this.#show("note", reason);
    }
    this.#vocabulary = settings().vocabulary;
    return true;
  }

  /** Put the file's vocabulary back in the menu, if another file has changed that. True if it did. */
  restore() {
    const current = settings().vocabulary;
    if (!current) this.#candidates = null;
    if (!current || !this.#vocabulary || current === this.#vocabulary) return false;
    adoptVocabulary(this.#vocabulary);
    changed();
    return true;
  }

  /** Ask for the language, since a figure in the wrong one would look as sure as any other. */
  ask() {
    const keep = () => {
      this.#candidates = null;
      this.#show("offer");
      changed();
    };
    this.#show("note");
    this.#show("offer", ...buildQuestion(this.#candidates, keep));
  }

  #show(place, ...content) {
    showFor([this.#owner, owners.vocabulary], this.#places[place], ...content);
  }
}

// This must come before the views hear of the change, or they would undo it.
byId("vocabulary").addEventListener("change", FileLanguage.noteChoice, { capture: true });
