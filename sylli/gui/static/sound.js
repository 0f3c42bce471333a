// A timed file's sound: its envelope with the peaks, and playing a stretch of it.

import { byId, count, numberIn, svg } from "./dom.js";
import { askFor, owners, showFor } from "./owners.js";
import { recording } from "./recording.js";

export const HEIGHT = 96;
/** The decibels that are drawn, below the loudest. */
const RANGE = 50;
const OWNERS = [owners.recording];
let speaker = null;
/** The second in the sound at which the labels begin. It is ELAN's media offset. */
let offset = 0;

export const SOUND_CONTROLS = ["channel", "pitch-floor", "pitch-ceiling"];
const soundSettings = () => Object.fromEntries(
  SOUND_CONTROLS.map((id) => [id.replace("-", "_"), numberIn(id)]));

export const hasSound = () => Boolean(recording.sound?.file) && !recording.sound.hasFailed;

/** The picture of a window, or null if there is no sound to draw. */
export async function envelope(start, length, x, mediaOffset) {
  if (!hasSound()) return null;
  offset = mediaOffset;
  const { sound } = recording;
  const settings = soundSettings();
  const reply = await askFor(OWNERS, "sound", { file: sound.file, start: start + offset, length, ...settings });
  if (!reply) return null;
  showFor(OWNERS, byId("sound-fault"), reply.error ?? "");
  if (reply.error) {
    // It is tried again only if a setting may be at fault. Its sample rate serves in any case.
    sound.hasFailed = Object.values(settings).every((value) => value === null);
    byId("sound-note").textContent = "";
    return null;
  }
  showFor(OWNERS, byId("sound-note"), [
    `${sound.name}: ${count(reply.count, "peak")} in ${reply.duration.toFixed(2)} s. Click an interval to hear it.`,
    ...reply.notices,
  ].join(" "));
  const points = reply.levels.map((level, index) =>
    [x(reply.start - offset + index * reply.step), 22 + (HEIGHT - 26) * Math.min((reply.top - level) / RANGE, 1)]);
  return svg("g", { class: "envelope" },
    svg("text", { class: "name", y: 12 }, `Intensity (${RANGE} dB range), with its peaks`),
    svg("polyline", { points: points.join(" ") }),
    ...reply.peaks.map((at) => svg("circle", { cx: points[at][0], cy: points[at][1], r: 4 })));
}

export async function play(start, end) {
  if (!hasSound()) return;
  const reply = await askFor(OWNERS, "sound/clip", {
    file: recording.sound.file, start: start + offset, end: end + offset, ...soundSettings(),
  });
  if (!reply) return;
  showFor(OWNERS, byId("sound-fault"), reply.error ?? "");
  if (reply.error) return;
  speaker ??= new AudioContext();
  const bytes = Uint8Array.from(atob(reply.wav), (char) => char.charCodeAt(0));
  const source = new AudioBufferSourceNode(speaker, { buffer: await speaker.decodeAudioData(bytes.buffer) });
  source.connect(speaker.destination);
  source.start();
}
