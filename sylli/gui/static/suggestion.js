// Finds or offers the vocabularies that fit a text or a file.

import { ask, choices, labelOf } from "./api.js";
import { byId, html } from "./dom.js";
import { adoptVocabulary, chooseVocabulary, isVocabularyChosen, settings } from "./settings.js";

/** Describe how the input was read, and why that is in doubt. */
function describeDoubt(current, names) {
  const isSpelling = (name) => choices.notation[name] === "spelling";
  const reading = current ? labelOf("vocabulary", current) : "your vocabulary";
  if (names.every(isSpelling) && !isSpelling(current)) {
    return `This was read as ${reading}. If it is ordinary spelling, choose its language:`;
  }
  return `This was read as ${reading}. A better fit may be:`;
}

/** Offer vocabularies in `place`, or with no names, clear the offer. */
export function offerVocabularies(place, names, onDismiss = () => {}) {
  if (!names.length) return place.replaceChildren();
  const buildButton = (label, style, action) => {
    const onclick = () => {
      place.replaceChildren();
      action();
    };
    return html("button", { class: style, onclick }, label);
  };
  place.replaceChildren(
    html("span", {}, describeDoubt(settings().vocabulary, names)),
    ...names.map((name) => buildButton(labelOf("vocabulary", name), "primary", () => chooseVocabulary(name))),
    buildButton("Dismiss", false, onDismiss));
}

/** A general alphabet, such as plain IPA, is no reason to leave a language that is written in it. */
function isWorthOffering(detected, current) {
  if (!detected || detected === current) return false;
  return Boolean(choices.language[detected]) || choices.notation[detected] !== choices.notation[current];
}

/** Take a file's vocabulary, or only offer it if the user has chosen another. Returns the notices. */
export async function detect(fields, placeForOffer) {
  placeForOffer.replaceChildren();
  if (settings().model) return [];
  const { vocabulary, reason } = await ask("detect", fields);
  if (isVocabularyChosen()) {
    byId("vocabulary").addEventListener("change", () => placeForOffer.replaceChildren(), { once: true });
    if (isWorthOffering(vocabulary, settings().vocabulary)) offerVocabularies(placeForOffer, [vocabulary]);
    return [];
  }
  if (vocabulary) adoptVocabulary(vocabulary);
  return reason ? [reason] : [];
}
