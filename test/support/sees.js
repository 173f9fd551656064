import assert from 'node:assert/strict';

/** Waits until `read` gives `expected`. */
export async function sees(read, expected) {
  const deadline = performance.now() + 30_000;
  for (;;) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
