/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and makes every line end in \n. */
export function decodeText(bytes: Uint8Array): string {
  // Every format starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
  const isLittle = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const isBig = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8').decode(bytes).replace(/\r\n?/g, '\n');
}
