// Builds the offers of other vocabularies, and the question about a file's language.

import { choices, isSpelling, labelOf } from "./api.js";
import { html } from "./dom.js";
import { chooseVocabulary, settings } from "./settings.js";

const describe = (name) => (name ? labelOf("vocabulary", name) : "your vocabulary");

/** Describe how the input was read, and why that is in doubt. */
function describeDoubt(current, names) {
  if (names.every(isSpelling) && !isSpelling(current)) {
    return `This was read as ${describe(current)}. If it is ordinary spelling, choose its language:`;
  }
  return `This was read as ${describe(current)}. A better fit may be:`;
}

/** Among several languages none stands out, and each is called by its name alone. */
function buildChoices(names, choose) {
  const areLanguages = names.length > 1 && names.every(isSpelling);
  return names.map((name) => html("button",
    { class: !areLanguages && "primary", "aria-label": describe(name), onclick: () => choose(name) },
    areLanguages ? choices.language[name] : describe(name)));
}

/** Return the elements of an offer of vocabularies, which are none if there are no names. */
export function buildOffer(place, names, onDismiss = () => {}) {
  if (!names.length) return [];
  const onclick = () => {
    place.replaceChildren();
    onDismiss();
  };
  return [
    html("span", {}, describeDoubt(settings().vocabulary, names)),
    ...buildChoices(names, chooseVocabulary),
    html("button", { onclick }, "Dismiss"),
  ];
}

/** Return the elements of a question about a file's language. `onKeep` is for the present one. */
export function buildQuestion(names, onKeep) {
  const question = names.length
    ? "Which language is this? If it is ordinary spelling, choose one here, and otherwise under “Language and notation”."
    : "Which language and notation is this? Choose one under “Language and notation”.";
  const keep = html("button", { onclick: onKeep }, `Read it as ${describe(settings().vocabulary)}`);
  const others = names.filter((name) => name !== settings().vocabulary);
  return [html("span", {}, question), ...buildChoices(others, chooseVocabulary), keep];
}
