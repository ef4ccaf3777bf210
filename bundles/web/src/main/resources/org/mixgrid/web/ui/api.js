// The origin, and not a relative path: fetch refuses a page's address that has a login in it.
const ROOT = `${location.origin}/mixgrid/v1`;
const LOGIN = "mixgrid-login";

/** A problem document, or the lack of any answer. */
export class Problem extends Error {
  /** @param {number} status 0 without an answer @param {string} detail */
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/** Kept for this tab only. @param {string} user @param {string} password */
export function remember(user, password) {
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  sessionStorage.setItem(LOGIN, btoa(String.fromCharCode(...bytes)));
}

export function forget() {
  sessionStorage.removeItem(LOGIN);
}

/** @returns {Record<string, string>} */
export function authorization() {
  const login = sessionStorage.getItem(LOGIN);
  return login ? { Authorization: `Basic ${login}` } : {};
}

/** @param {string} path @param {RequestInit} options */
export async function request(path, options) {
  let response;
  try {
    // Without "omit", a 401 would make the browser ask for the password itself.
    response = await fetch(ROOT + path, { ...options, headers: authorization(), credentials: "omit" });
  } catch {
    throw new Problem(0, "The controller does not answer.");
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(response.status, problem.detail ?? `The controller answers ${response.status}.`);
  }
  return response;
}

/** @param {string} method @param {string} path @param {object} [body] @returns {Promise<any>} */
export async function send(method, path, body) {
  const response = await request(path, {
    method,
    body: body instanceof File || body instanceof FormData ? body : JSON.stringify(body),
  });
  return response.status === 204 ? undefined : response.json();
}

/** @param {string} path */
export function get(path) {
  return send("GET", path);
}

/** Every page of a list. @param {string} name @returns {Promise<any[]>} */
export async function list(name) {
  const pages = [await get(`/${name}?limit=10000`)];
  for (let next; (next = pages[pages.length - 1].next);) {
    pages.push(await get(next.slice(next.indexOf(`/${name}?`))));
  }
  return pages.flatMap((page) => page[name]);
}

/** The path of one item of a list. @param {string} name @param {string} id */
export function item(name, id) {
  return `/${name}/${encodeURIComponent(id)}`;
}
