// JSON for everything that our messages and backups hold: also NaN, infinities, negative zero, maps, sets and typed
// arrays. Such a value becomes {"$": tag, "v": content}. Backups are stored this way, so tags may only be added.

const TYPED_ARRAYS = { Float64Array, Float32Array, Int32Array, Uint32Array, Int16Array, Uint16Array, Int8Array };
const BYTES_PER_PIECE = 0x2000;

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += BYTES_PER_PIECE) {
    binary += String.fromCharCode(...bytes.subarray(i, i + BYTES_PER_PIECE));
  }
  return btoa(binary);
}

function encodeObject(value: object): Json {
  if (Array.isArray(value)) return Array.from(value, encode);
  if (value instanceof Map) return { $: 'Map', v: encode([...value]) };
  if (value instanceof Set) return { $: 'Set', v: encode([...value]) };
  if (value instanceof Uint8Array) return { $: 'bytes', v: toBase64(value) };
  for (const [name, type] of Object.entries(TYPED_ARRAYS)) {
    if (value instanceof type) return { $: name, v: Array.from(value, encode) };
  }
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  if ('$' in value) return { $: 'Object', v: encode(entries) };
  return Object.fromEntries(entries.map(([key, field]) => [key, encode(field)]));
}

function encode(value: unknown): Json {
  if (value === undefined) return { $: 'undefined' };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $: 'number', v: '-0' };
    return Number.isFinite(value) ? value : { $: 'number', v: String(value) };
  }
  return typeof value === 'object' && value !== null ? encodeObject(value) : (value as Json);
}

function decodeTagged(tag: Json, content: unknown): unknown {
  if (tag === 'undefined') return undefined;
  if (tag === 'number') return Number(content);
  if (tag === 'Map') return new Map(content as [unknown, unknown][]);
  if (tag === 'Set') return new Set(content as unknown[]);
  if (tag === 'Object') return Object.fromEntries(content as [string, unknown][]);
  if (tag === 'bytes') return Uint8Array.from(atob(content as string), (character) => character.charCodeAt(0));
  if (typeof tag === 'string' && Object.hasOwn(TYPED_ARRAYS, tag) && Array.isArray(content)) {
    return new TYPED_ARRAYS[tag as keyof typeof TYPED_ARRAYS](content);
  }
  throw new SyntaxError(`Unknown kind of value ${JSON.stringify(tag)}`);
}

function decode(json: Json): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  if ('$' in json) return decodeTagged(json.$, decode(json.v));
  return Object.fromEntries(Object.entries(json).map(([key, field]) => [key, decode(field)]));
}

export function stringifyPlainData(value: unknown): string {
  return JSON.stringify(encode(value));
}

export function parsePlainData(json: string): unknown {
  return decode(JSON.parse(json));
}
