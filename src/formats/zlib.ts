// zlib streams by the browser's own code, or by pako where it has none (Safari before 16.4).

export async function deflate(text: string): Promise<Uint8Array> {
  if (typeof CompressionStream === 'undefined') return (await import('pako')).deflate(text);
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** Hands over each piece as it is unpacked, so that `take` can stop it by throwing. Says whether the stream was whole. */
export async function inflate(bytes: Uint8Array<ArrayBuffer>, take: (piece: Uint8Array) => void): Promise<boolean> {
  if (typeof DecompressionStream === 'undefined') {
    const inflater = new (await import('pako')).Inflate({ windowBits: 15 });
    inflater.onData = take;
    return inflater.push(bytes, true);
  }
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  for (;;) {
    const piece = await reader.read().catch(() => undefined);
    if (!piece || piece.done) return Boolean(piece);
    take(piece.value);
  }
}
