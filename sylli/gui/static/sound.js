// A timed file's sound: its envelope with the peaks, and playing a stretch of it.

import { ask, upload } from "./api.js";
import { byId, count, svg } from "./dom.js";

export const HEIGHT = 96;
/** The decibels that are drawn, below the loudest. */
const RANGE = 50;
let loaded = null;
let speaker = null;

export const hasSound = () => Boolean(loaded);

export async function loadSound(file) {
  const reply = await upload(file, true);
  byId("sound-fault").textContent = reply.error ?? "";
  loaded = reply.error ? null : { file: reply.file, name: file.name };
  byId("sound-note").textContent = loaded ? `${file.name} is loaded. It shows with its labels.` : "";
}

export function dropSound(keep) {
  if (loaded && keep(loaded.name)) return;
  loaded = null;
  byId("sound-note").textContent = byId("sound-fault").textContent = "";
}

/** The picture of a window, or null if there is no sound to draw. */
export async function envelope(start, length, x) {
  if (!loaded) return null;
  const { file, name } = loaded;
  const reply = await ask("sound", { file, start, length });
  byId("sound-fault").textContent = reply.error ?? "";
  if (reply.error) {
    loaded = null;
    byId("sound-note").textContent = "";
    return null;
  }
  byId("sound-note").textContent =
    `${name}: ${count(reply.count, "peak")} in ${reply.duration.toFixed(2)} s. Click an interval to hear it.`;
  const points = reply.levels.map((level, index) =>
    [x(reply.start + index * reply.step), 22 + (HEIGHT - 26) * Math.min((reply.top - level) / RANGE, 1)]);
  return svg("g", { class: "envelope" },
    svg("text", { class: "name", y: 12 }, `Energy (${RANGE} dB), with its peaks`),
    svg("polyline", { points: points.join(" ") }),
    ...reply.peaks.map((at) => svg("circle", { cx: points[at][0], cy: points[at][1], r: 4 })));
}

export async function play(start, end) {
  if (!loaded) return;
  const reply = await ask("sound/clip", { file: loaded.file, start, end });
  byId("sound-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  speaker ??= new AudioContext();
  const bytes = Uint8Array.from(atob(reply.wav), (char) => char.charCodeAt(0));
  const source = new AudioBufferSourceNode(speaker, { buffer: await speaker.decodeAudioData(bytes.buffer) });
  source.connect(speaker.destination);
  source.start();
}
