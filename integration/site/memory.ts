import v8 from 'node:v8'

const LARGE_HEAP = 500_000_000

/**
 * Reading a large manual leaves most of the heap as garbage, which V8 is in no hurry to collect. The bundler cannot use
 * that room, and would take its own on top of it.
 */
export async function freeLargeHeap(): Promise<void> {
  try {
    if (v8.getHeapStatistics().used_heap_size < LARGE_HEAP) return
    const { Session } = await import('node:inspector/promises')
    const session = new Session()
    session.connect()
    await session.post('HeapProfiler.collectGarbage').finally(() => setImmediate(() => session.disconnect()))
  } catch {
    // A runtime without an inspector collects in its own time.
  }
}
