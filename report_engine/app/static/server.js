// Asking the app's server. Its address has the token, as this file's has.

export const given = JSON.parse(document.getElementById("given").textContent);

export class Refusal extends Error {
  constructor(answer) {
    super(answer.error);
    this.answer = answer;
  }
}

export function say(key, slots = {}) {
  return given.words[key].replace(/\{(\w+)\}/g, (_, name) => slots[name]);
}

// With an upload, the message goes into the address. Gives the answer, or the response if that is a file.
export async function ask(action, message, upload) {
  const address = new URL(`../${action}`, import.meta.url);
  address.searchParams.set("language", document.documentElement.lang);
  if (given.chosenLanguage) address.searchParams.set("lang", given.chosenLanguage);
  if (upload) address.searchParams.set("message", JSON.stringify(message));
  let response;
  try {
    response = await fetch(address, { method: "POST", body: upload ?? JSON.stringify(message) });
  } catch {
    throw new Refusal({ error: say(upload?.size ? "not_sent" : "ended"), is_ended: true });
  }
  if (response.headers.has("Content-Disposition")) return response;
  if (response.status === 403) throw new Refusal({ error: say("ended"), is_ended: true });
  const answer = await response.json();
  if (answer.error !== undefined) throw new Refusal(answer);
  return answer;
}

// Runs the work once at a time. Calls that come meanwhile become one more run.
export function oneAtATime(work) {
  let running = null;
  let isWanted = false;
  async function run() {
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      running = null;
    }
  }
  return () => {
    isWanted = true;
    return (running ??= run());
  };
}
