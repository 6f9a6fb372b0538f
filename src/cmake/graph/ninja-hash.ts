// The hashes by which Ninja's log tells that a command is the one that made a file. Were one of them wrong, Ninja
// would only run the command again.

const low = (value: bigint) => BigInt.asUintN(64, value)

/** MurmurHash64A. */
function murmur(bytes: Buffer): bigint {
  const times = (value: bigint) => low(value * 0xc6a4a7935bd1e995n)
  const stir = (value: bigint) => value ^ (value >> 47n)
  const whole = bytes.length - (bytes.length % 8)
  let hash = 0xdecafbaddecafbadn ^ times(BigInt(bytes.length))
  for (let at = 0; at < whole; at += 8) hash = times(hash ^ times(stir(times(bytes.readBigUInt64LE(at)))))
  if (whole < bytes.length) hash = times(hash ^ Buffer.concat([bytes.subarray(whole)], 8).readBigUInt64LE())
  return stir(times(stir(hash)))
}

const SECRETS = [0x2d358dccaa6c78a5n, 0x8bb84b93962eacc9n, 0x4b33a62ed433d4a3n] as const

/** The first version of rapidhash, for more than 16 bytes. */
function rapid(bytes: Buffer): bigint {
  const fold = (product: bigint) => low(product) ^ (product >> 64n)
  const word = (at: number) => bytes.readBigUInt64LE(at)
  const absorb = (at: number, secret: bigint, state: bigint) =>
    fold((word(at) ^ secret) * (word(at + 8) ^ state))
  const [first, second, third] = SECRETS
  const size = BigInt(bytes.length)
  const start = 0xbdd89aa982704029n
  let seed = start ^ fold((start ^ first) * second) ^ size
  let at = 0
  if (bytes.length > 48) {
    let lanes = [seed, seed, seed]
    for (; bytes.length - at >= 48; at += 48)
      lanes = lanes.map((state, lane) => absorb(at + 16 * lane, SECRETS[lane]!, state))
    seed = lanes.reduce((all, state) => all ^ state)
  }
  if (bytes.length - at > 16) seed = absorb(at, third, seed ^ second)
  if (bytes.length - at > 32) seed = absorb(at + 16, third, seed)
  const product = (word(bytes.length - 16) ^ second) * (word(bytes.length - 8) ^ seed)
  return fold((low(product) ^ first ^ size) * ((product >> 64n) ^ second))
}

export const hashCommand = (command: string, logVersion: number) =>
  (logVersion < 7 ? murmur : rapid)(Buffer.from(command)).toString(16)
