import { isMainThread } from 'node:worker_threads'

if (isMainThread) await (await import('./run.js')).run()
else (await import('./transfer-worker.js')).serveTransfers()
