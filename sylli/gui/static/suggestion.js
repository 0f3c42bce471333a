// Finds or offers the vocabularies that fit a text or a file.

import { choices, labelOf } from "./api.js";
import { html } from "./dom.js";
import { askFor, owners, showFor } from "./owners.js";
import { adoptVocabulary, chooseVocabulary, claimChoice, isVocabularyChosen, settings } from "./settings.js";

const isSpelling = (name) => choices.notation[name] === "spelling";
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

/** A general alphabet, such as plain IPA, is no reason to leave a language that is written in it. */
function isWorthOffering(detected, current) {
  if (!detected || detected === current) return false;
  return Boolean(choices.language[detected]) || choices.notation[detected] !== choices.notation[current];
}

/**
 * Take a file's vocabulary, or only offer it if the user has chosen another for this file.
 *
 * Gives null if the file was replaced meanwhile. If its language is unknown, and nobody has chosen
 * one for it, the result has the `candidates` to ask about.
 */
export async function detect(owner, fields, { offer, note }, isChosen = claimChoice(owner)) {
  if (settings().model) return {};
  const vocabularyLife = owners.vocabulary.signal;
  const reply = await askFor([owner], "detect", fields);
  if (!reply) return null;
  const { vocabulary: detected, reason, candidates = [] } = reply;
  const current = settings().vocabulary;
  const agreesWithChoice = isVocabularyChosen() && detected
    && (!isWorthOffering(detected, current) || (choices.language[detected] === choices.language[current]
      && choices.notation[detected] === choices.notation[current]));
  // The user's own vocabulary has no name, and is never replaced.
  if (isChosen || vocabularyLife.aborted || agreesWithChoice || !current) {
    const names = isWorthOffering(detected, current) && !agreesWithChoice ? [detected] : [];
    showFor([owner, owners.vocabulary], offer, ...buildOffer(offer, names));
    return {};
  }
  if (detected) adoptVocabulary(detected);
  showFor([owner, owners.vocabulary], note, reason ?? "");
  return detected ? {} : { candidates };
}
