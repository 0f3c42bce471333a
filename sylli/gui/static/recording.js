// The files of one recording: its labels, the layers beside them, and its sound.

import { choices, uploadAll } from "./api.js";
import { byId } from "./dom.js";
import { owners, showFor } from "./owners.js";

/** Each file's name and key. Of the labels, the one that was opened last comes first. */
export const recording = { labels: [], sound: null };

const isSound = ({ name }) => choices.sounds.some((ending) => name.toLowerCase().endsWith(ending));
/** SPPAS adds the name of its step to the name of the sound. */
const stemOf = ({ name }) => name.replace(/(-(palign|merge|salign|syll))?\.[^.]*$/, "");
const extensionOf = ({ name }) => name.slice(name.lastIndexOf("."));
const areNamesakes = (one, other) => stemOf(one) === stemOf(other);

/** Return whether these files add to the open recording. A name that is open already begins another. */
function belongToOpenRecording(labels, sound) {
  const [open] = recording.labels;
  if (!open) return true;
  // A sound may have another name than its labels, as the video of an ELAN file often has.
  if (!labels.length) return areNamesakes(sound, open) || !recording.sound;
  const isOpen = ({ name }) => recording.labels.some((each) => each.name === name);
  return areNamesakes(labels[0], open) && !labels.some(isOpen);
}

/** Close the recording. If `b.wav` was opened beside `a.phn`, it stays for `b.phn`. */
function closeRecording(nextLabels) {
  const { labels, sound } = recording;
  const isAhead = sound && nextLabels && areNamesakes(sound, nextLabels) && !areNamesakes(sound, labels[0]);
  Object.assign(recording, { labels: [], sound: isAhead ? sound : null });
  owners.recording.replace();
}

/** The library finds a file's sound by its name, so the sound is sent under that of the labels. */
async function sendSound() {
  const { sound, labels: [labels] } = recording;
  if (!sound) return "";
  const name = labels ? labels.name.replace(/\.[^.]*$/, "") + extensionOf(sound) : sound.name;
  if (name === sound.sentAs) return "";
  const { sent, error } = await uploadAll([new File([sound.content], name)], () => true);
  if (error) recording.sound = null;
  else Object.assign(sound, { file: sent[0].file, sentAs: name });
  return error;
}

function describeDoubts(leftOut) {
  const { sound, labels: [labels] } = recording;
  return [
    leftOut.length ? `One recording is shown at a time. Not opened: ${leftOut.map(({ name }) => name).join(", ")}.` : "",
    sound && labels && !areNamesakes(sound, labels) ? `Check that ${sound.name} is the sound of ${labels.name}.` : "",
  ].join(" ").trim();
}

/** Add files to the recording, or begin another with them. Gives an error's text, if there is one. */
export async function addFiles(files) {
  const allLabels = files.filter((file) => !isSound(file));
  const labels = allLabels.filter((file) => areNamesakes(file, allLabels[0]));
  const sounds = files.filter(isSound);
  const sound = sounds.find((file) => labels.length && areNamesakes(file, labels[0])) ?? sounds[0];
  if (!belongToOpenRecording(labels, sound)) closeRecording(labels[0]);
  const { sent, error } = await uploadAll(labels);
  recording.labels.unshift(...sent.filter((each) => !each.error));
  if (sound) recording.sound = { name: sound.name, content: sound };
  const soundError = await sendSound();
  const leftOut = files.filter((file) => file !== sound && !labels.includes(file));
  showFor([owners.recording], byId("files-note"), describeDoubts(leftOut));
  return error || soundError;
}

/** Return the keys of all the files, as the fields of a request about one of them. */
export function fileFields(main = recording.labels[0].file) {
  const keys = [...recording.labels, recording.sound].map((each) => each?.file);
  return { file: main, beside: keys.filter((key) => key && key !== main) };
}
