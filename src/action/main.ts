import { isMainThread } from 'node:worker_threads'
import { Transfers } from './transfers.js'

if (isMainThread) {
  // Made first, so that the cache library loads in its thread while the rest loads here.
  const transfers = new Transfers()
  void import('./run.js').then(({ run }) => run(transfers))
} else {
  void import('./transfer-worker.js').then(({ serveTransfers }) => serveTransfers())
}
