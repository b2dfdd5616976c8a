// Not every host has Web Crypto, and the library's own SHA-256 is among the things under test.

/** 64 bits, in hex, from text or a typed array. Each step is a bijection, so one changed byte always shows. */
export function hash(data) {
  const isText = typeof data === 'string';
  const units = isText ? data : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  let [a, b] = [1, units.length];
  for (let i = 0; i < units.length; i++) {
    a = Math.imul(a ^ (isText ? data.charCodeAt(i) : units[i]), 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b ^ (b >>> 13), 0x85ebca6b) + a;
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
