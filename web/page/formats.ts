/**
 * Links and stored texts. Each carries the version of its format, and every version must open for ever:
 * a change adds a version, and keeps the reader of the old one.
 */

export interface Work {
  program: string;
  query: string;
  /** A program in the language that `program` declares. */
  source: string;
}

/** Its message is for the visitor. */
export class FormatError extends Error {}

const KEY = "ponens-playground";

/** A link cannot make the page unpack more than this many bytes. */
const LARGEST = 8 << 20;

function readWork(value: unknown): Work {
  const { program, query, source } = value as Record<string, unknown>;
  if (typeof program !== "string" || typeof query !== "string" || typeof source !== "string") throw new TypeError();
  return { program, query, source };
}

/** Version 1 is `1.`, and then the work as JSON, compressed by zlib, in base64url. zlib's checksum shows damage. */
export async function toFragment({ program, query, source }: Work): Promise<string> {
  const packed = new Blob([JSON.stringify({ program, query, source })]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `1.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function fromFragment(fragment: string): Promise<Work> {
  const [, version, payload] = /^(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > 1) throw new FormatError("This link is from a newer playground, so this one cannot open it.");
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    let size = 0;
    const bounded = new TransformStream<Uint8Array, Uint8Array>({
      transform: (chunk, stream) => ((size += chunk.length) > LARGEST ? stream.error() : stream.enqueue(chunk)),
    });
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded);
    return readWork(await new Response(unpacked).json());
  } catch {
    throw new FormatError("This link is damaged, perhaps cut short. Ask for it again.");
  }
}

/**
 * Version 1 has an item for each text, `{ version, work }`, so two tabs on different texts do not disturb each other.
 * The item under the key itself is `{ version, current, history }`.
 */
export const stored = {
  work(name: string): Work | undefined {
    try {
      return readWork(read(`${KEY}/${name}`)?.work);
    } catch {
      return undefined;
    }
  },
  /** Whether the browser has taken it. */
  setWork: (name: string, work: Work | undefined): boolean => write(`${KEY}/${name}`, work && { work }),
  names(): string[] {
    try {
      return Object.keys(localStorage).filter((key) => key.startsWith(`${KEY}/`)).map((key) => key.slice(KEY.length + 1)).sort();
    } catch {
      return [];
    }
  },
  session(): { current: string; history: string[] } {
    const { current, history } = read(KEY) ?? {};
    return { current: String(current), history: Array.isArray(history) ? history.map(String) : [] };
  },
  setSession: (current: string, history: string[]): boolean => write(KEY, { current, history: history.slice(-100) }),
};

function read(key: string): Record<string, unknown> | undefined {
  try {
    const item = JSON.parse(localStorage.getItem(key) ?? "") as Record<string, unknown>;
    return item.version === 1 ? item : undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, item: object | undefined): boolean {
  try {
    // What this version cannot read is put aside, for one that can.
    const old = localStorage.getItem(key);
    if (old !== null && !read(key)) localStorage.setItem(`unread-${Date.now()}/${key}`, old);
    if (item) localStorage.setItem(key, JSON.stringify({ version: 1, ...item }));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}
