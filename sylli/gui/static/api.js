// Talking to the library. A reply that failed has `error`.

async function post(path, body, signal) {
  try {
    return await (await fetch(`api/${path}`, { method: "POST", body, signal })).json();
  } catch {
    return { error: "The workbench does not answer. Start `sylli gui` again." };
  }
}

export const ask = (action, fields = {}, signal = null) => post(action, JSON.stringify(fields), signal);

export const choices = await ask("choices");

export const isSpelling = (vocabulary) => choices.notation[vocabulary] === "spelling";

export async function upload(file, isBinary = false) {
  if (file.size > choices.limit) {
    return { error: `${file.name} is over ${choices.limit / 1e6} MB. Use the sylli command for it.` };
  }
  return post(`upload?name=${encodeURIComponent(file.name)}${isBinary ? "&binary" : ""}`, file);
}

/** Upload several files. Gives each one's name and key, or else the first error. */
export async function uploadAll(files, isBinary = () => false) {
  const sent = await Promise.all(files.map(async (file) => ({ ...(await upload(file, isBinary(file))), name: file.name })));
  return { sent, error: sent.find((reply) => reply.error)?.error };
}

/** Upload a file, and ask the library to open it with `action`. */
export async function openFile(action, file, isBinary = false) {
  const sent = await upload(file, isBinary);
  if (sent.error) return sent;
  const reply = await ask(action, { file: sent.file });
  return { ...reply, file: sent.file, notices: sent.notices };
}

/** Return what the page calls a value of a setting, such as "Maximal onset" for the method onset. */
export const labelOf = (setting, value) => choices.labels[setting][value] ?? value;

/** Return a menu's entries. Each also has the name that messages and the sylli command use. */
export function labelledOptions(setting, values) {
  return values.map((value) => {
    const label = labelOf(setting, value);
    return new Option(label === value ? value : `${label} (${value})`, value);
  });
}

/** Run `task` once at a time, and once more if it was asked for meanwhile. */
export function latest(task) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await task();
      }
    } finally {
      running = false;
    }
  };
}
