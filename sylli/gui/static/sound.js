// A timed file's sound: its envelope with the peaks, and playing a stretch of it.

import { ask, upload } from "./api.js";
import { byId, count, numberIn, svg } from "./dom.js";

export const HEIGHT = 96;
/** The decibels that are drawn, below the loudest. */
const RANGE = 50;
let loaded = null;
let speaker = null;
/** The second in the sound at which the labels begin. It is ELAN's media offset. */
let offset = 0;

export const SOUND_CONTROLS = ["channel", "pitch-floor", "pitch-ceiling"];
const soundSettings = () => Object.fromEntries(
  SOUND_CONTROLS.map((id) => [id.replace("-", "_"), numberIn(id)]));

export const hasSound = () => Boolean(loaded);
export const soundName = () => loaded?.name ?? "";

export async function loadSound(file) {
  const reply = await upload(file, true);
  byId("sound-fault").textContent = reply.error ?? "";
  loaded = reply.error ? null : { file: reply.file, name: file.name, notices: [] };
  byId("sound-settings").hidden = !loaded;
  byId("sound-note").textContent = loaded ? `${file.name} is loaded. It shows with its labels.` : "";
}

export function dropSound(keep) {
  if (loaded && keep(loaded.name)) return;
  loaded = null;
  byId("sound-settings").hidden = true;
  byId("sound-note").textContent = byId("sound-fault").textContent = "";
}

/** The picture of a window, or null if there is no sound to draw. */
export async function envelope(start, length, x, mediaOffset) {
  if (!loaded) return null;
  offset = mediaOffset;
  const sound = loaded;
  const settings = soundSettings();
  const reply = await ask("sound", { file: sound.file, start: start + offset, length, ...settings });
  byId("sound-fault").textContent = reply.error ?? "";
  if (reply.error) {
    // If a setting may be at fault, the sound is kept so that the setting can be corrected.
    if (Object.values(settings).every((value) => value === null)) loaded = null;
    byId("sound-note").textContent = "";
    return null;
  }
  // The notice of mixed channels comes only when the envelope is computed, and not on scrolling.
  if (reply.notices.length || settings.channel) sound.notices = reply.notices;
  byId("sound-note").textContent = [
    `${sound.name}: ${count(reply.count, "peak")} in ${reply.duration.toFixed(2)} s. Click an interval to hear it.`,
    ...sound.notices,
  ].join(" ");
  const points = reply.levels.map((level, index) =>
    [x(reply.start - offset + index * reply.step), 22 + (HEIGHT - 26) * Math.min((reply.top - level) / RANGE, 1)]);
  return svg("g", { class: "envelope" },
    svg("text", { class: "name", y: 12 }, `Intensity (${RANGE} dB range), with its peaks`),
    svg("polyline", { points: points.join(" ") }),
    ...reply.peaks.map((at) => svg("circle", { cx: points[at][0], cy: points[at][1], r: 4 })));
}

export async function play(start, end) {
  if (!loaded) return;
  const reply = await ask("sound/clip", {
    file: loaded.file, start: start + offset, end: end + offset, ...soundSettings(),
  });
  byId("sound-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  speaker ??= new AudioContext();
  const bytes = Uint8Array.from(atob(reply.wav), (char) => char.charCodeAt(0));
  const source = new AudioBufferSourceNode(speaker, { buffer: await speaker.decodeAudioData(bytes.buffer) });
  source.connect(speaker.destination);
  source.start();
}
