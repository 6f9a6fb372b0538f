import http from 'node:http'

const base64 = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')

/**
 * A stand-in for GitHub's cache and artifact services, on loopback. The real toolkit clients talk to it.
 *
 * `faults` maps a method, or `download` or `upload`, to a status, to `stall`, to `cut`, or to a function that gives
 * one of those or a reply. A reply may be a `status` with its `body`.
 */
export async function startService() {
  const blobs = new Map()
  const blocks = new Map()
  let count = 0
  const service = { caches: [], artifacts: new Map(), calls: [], faults: {}, bytesMoved: 0 }
  const signed = (name) => `${service.url}account/container/${name}?sig=${'s'.repeat(40)}`
  const reserved = new Map()
  const reserve = (name) => {
    reserved.set(name, `blob${++count}`)
    return { ok: true, signed_upload_url: signed(reserved.get(name)) }
  }
  const listed = ({ name, id, data }) => ({
    name,
    database_id: String(id),
    size: String(data.length),
    workflow_run_backend_id: 'run',
    workflow_job_run_backend_id: 'job',
  })

  const methods = {
    GetCacheEntryDownloadURL({ key, restore_keys = [], version }) {
      const newest = (prefix) =>
        service.caches.findLast((entry) => entry.version === version && entry.key.startsWith(prefix))
      const entry = [key, ...restore_keys].map(newest).find(Boolean)
      if (!entry) return { ok: false }
      blobs.set(entry.blob, entry.data)
      return { ok: true, matched_key: entry.key, signed_download_url: signed(entry.blob) }
    },
    CreateCacheEntry: ({ key }) =>
      service.caches.some((entry) => entry.key === key) ? 409 : reserve(`cache ${key}`),
    FinalizeCacheEntryUpload({ key, version }) {
      const blob = reserved.get(`cache ${key}`)
      service.caches.push({ key, version, blob, data: blobs.get(blob) })
      return { ok: true, entry_id: String(++count) }
    },
    CreateArtifact(request) {
      service.lastArtifactRequest = request
      return service.artifacts.has(request.name) ? 409 : reserve(`artifact ${request.name}`)
    },
    FinalizeArtifact({ name }) {
      service.artifacts.set(name, { name, id: ++count, data: blobs.get(reserved.get(`artifact ${name}`)) })
      return { ok: true, artifact_id: String(count) }
    },
    ListArtifacts: ({ name_filter, id_filter }) => ({
      artifacts: [...service.artifacts.values()]
        .filter(
          ({ name, id }) =>
            (!name_filter || name === name_filter) && (!id_filter || String(id) === id_filter),
        )
        .map(listed),
    }),
    GetSignedArtifactURL({ name }) {
      blobs.set(`blob${++count}.zip`, service.artifacts.get(name).data)
      return { signed_url: signed(`blob${count}.zip`) }
    },
    DeleteArtifact({ name }) {
      const { id } = service.artifacts.get(name)
      service.artifacts.delete(name)
      return { ok: true, artifact_id: String(id) }
    },
  }

  function serveBlob(request, response, url, body) {
    const name = url.pathname.split('/').at(-1)
    service.bytesMoved += request.method === 'GET' ? blobs.get(name).length : body.length
    if (request.method === 'PUT') {
      const part = url.searchParams.get('comp')
      const ids = part === 'blocklist' ? [...body.toString().matchAll(/<(?:Latest|Uncommitted)>(.*?)</g)] : []
      if (part === 'block') blocks.set(name + url.searchParams.get('blockid'), body)
      else blobs.set(name, part ? Buffer.concat(ids.map(([, id]) => blocks.get(name + id))) : body)
      return response.writeHead(201).end()
    }
    response.writeHead(200, { 'content-length': blobs.get(name).length }).end(blobs.get(name))
  }

  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => []))
    const url = new URL(request.url, service.url)
    const isBlob = url.pathname.startsWith('/account/')
    const method = isBlob
      ? request.method === 'PUT'
        ? 'upload'
        : 'download'
      : url.pathname.split('/').at(-1)
    service.calls.push(method)
    let fault = service.faults[method]
    if (typeof fault === 'function') fault = fault()
    if (fault === 'stall') return
    if (fault === 'cut') {
      if (method === 'download') response.writeHead(200, { 'content-length': 1e6 }).write('partial')
      return setTimeout(() => request.socket.destroy(), 20)
    }
    if (isBlob && !fault) return serveBlob(request, response, url, body)
    const reply = fault ?? methods[method]?.(JSON.parse(body)) ?? 404
    const [status, json] =
      typeof reply === 'number'
        ? [reply, { code: 'refused', msg: http.STATUS_CODES[reply] }]
        : reply.body
          ? [reply.status, reply.body]
          : [200, reply]
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  server.unref()

  service.url = `http://127.0.0.1:${server.address().port}/`
  service.env = {
    ACTIONS_RESULTS_URL: service.url,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RUNTIME_TOKEN: `${base64({ alg: 'none' })}.${base64({ scp: 'Actions.Results:run:job' })}.`,
    NO_PROXY: '127.0.0.1',
    no_proxy: '127.0.0.1',
  }
  service.close = () => {
    server.closeAllConnections()
    server.close()
  }
  return service
}
