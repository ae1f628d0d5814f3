/** Turns the event loop and collects garbage a few times, then gives the heap's size in bytes. */
export async function settle(turns = 3) {
  for (let turn = 0; turn < turns; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}
