const undici = () => require('./index.js')
exports.fetch = (...args) => undici().fetch(...args)
exports.ProxyAgent = function (options) {
  return new (undici().ProxyAgent)(options)
}
