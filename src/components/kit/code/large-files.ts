const CACHE = "fern-lessons-python";

/** A file's address without its version, which is a hash before the extension or follows the first dash of a wheel's name. */
function unversioned(address: string): string {
  return address.replace(/-[^/]*\.whl$|\.[\w-]{8}(?=\.\w+$)/, "");
}

/** There is no cache on a plain http address, or in some private windows. */
async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(CACHE);
  } catch {
    return undefined;
  }
}

async function keep(cache: Cache, address: string, bytes: ArrayBuffer): Promise<void> {
  for (const request of await cache.keys())
    if (unversioned(request.url).endsWith(unversioned(address))) await cache.delete(request);
  await cache.put(address, new Response(bytes));
}

/** A file that is too large to be part of the offline copy. It is kept from its first use, in place of any older version. */
export async function largeFile(address: string, onBytes?: (count: number) => void): Promise<ArrayBuffer> {
  const cache = await openCache();
  const kept = await cache?.match(address);
  if (kept) return kept.arrayBuffer();
  const { ok, body, headers } = await fetch(address);
  // A sign-in page must not be kept in its place.
  if (!ok || !body || headers.get("Content-Type")?.includes("html")) throw new Error(`${address} is missing.`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      onBytes?.(chunk.length);
      output.enqueue(chunk);
    },
  });
  const bytes = await new Response(body.pipeThrough(counter)).arrayBuffer();
  if (cache) await keep(cache, address, bytes).catch(() => {});
  return bytes;
}
