// The thread that `BackgroundWriter` starts. It answers each batch of files with the faults among them.
import { parentPort, workerData } from 'node:worker_threads'
import { tryWriting, type Writing } from './writing.ts'

parentPort?.on('message', (batch: Writing[]) =>
  parentPort?.postMessage(batch.map((writing) => tryWriting(writing, workerData))),
)
