// Enough of a RakNet client for a crowd on this machine. The library's own has three threads for each connection, one of
// which wakes every 3 ms, so a hundred idle bots fill a core. This one sleeps until there is a datagram.
const { randomBytes } = require('node:crypto')
const dgram = require('node:dgram')

const MAGIC = Buffer.from('00ffff00fefefefefdfdfdfd12345678', 'hex')
const PROTOCOL = 11
const MTU = 1400
const IP_AND_UDP_BYTES = 28
const PART_BYTES = 1200
const RESEND_MILLIS = 500
const SILENCE_MILLIS = 15000
const ANY_ADDRESS = Buffer.from([4, 0xff, 0xff, 0xff, 0xff, 0, 0])

const ID = { ping: 0, pong: 3, open1: 5, opened1: 6, open2: 7, opened2: 8, request: 9, accepted: 16, ready: 19, goodbye: 21, game: 0xfe }
const FLAG = { valid: 0x80, ack: 0x40, nack: 0x20, split: 0x10 }
const RELIABLE_ORDERED = 3
const [RELIABLE, SEQUENCED, ORDERED] = [[2, 3, 4, 6, 7], [1, 4], [1, 3, 4, 7]].map(kinds => new Set(kinds))

const bytes = (...parts) => Buffer.concat(parts.map(part => Buffer.isBuffer(part) ? part : Buffer.of(part)))
const u16 = value => Buffer.of(value >> 8, value)
const u24 = value => Buffer.of(value, value >> 8, value >> 16)
const u32 = value => bytes(u16(value >>> 16), u16(value))
const clock = () => bytes(u32(0), u32(Math.round(performance.now())))

let opened = 0

/** Takes the place of bedrock-protocol's RakClient, which sets onConnected, onEncapsulated and onCloseConnection. */
class Datagrams {
  connected = false
  guid = randomBytes(8)
  greeting = bytes(ID.open1, MAGIC, PROTOCOL, Buffer.alloc(MTU - IP_AND_UDP_BYTES - 2 - MAGIC.length))
  next = { datagram: 0, reliable: 0, ordered: 0, split: 0, delivery: 0 }
  unacknowledged = new Map()
  toAcknowledge = []
  splits = new Map()
  early = new Map()

  constructor ({ host, port }) {
    this.host = host
    this.port = port
  }

  connect () {
    this.heard = Date.now()
    this.socket = dgram.createSocket({ type: 'udp4', recvBufferSize: 1 << 20 })
    this.socket.on('message', datagram => this.receive(datagram))
    this.socket.on('error', error => this.onCloseConnection(error.message))
    // Servers limit the packets from one address, so each connection has its own. Linux lets it have any in 127/8.
    const own = opened++
    this.socket.bind(0, `127.1.${own >> 7 & 127}.${1 + (own & 127)}`, () => {
      this.socket?.connect(this.port, this.host, () => {
        this.timer = setInterval(() => this.resend(), RESEND_MILLIS)
        this.resend()
      })
    })
  }

  close () {
    const socket = this.socket
    if (this.connected) this.sendReliable(bytes(ID.goodbye))
    this.connected = false
    this.socket = null
    clearInterval(this.timer)
    setImmediate(() => socket?.close())
  }

  sendReliable (message) {
    const count = Math.ceil(message.length / PART_BYTES)
    const order = bytes(u24(this.next.ordered++), 0)
    const split = this.next.split++
    for (let index = 0; index < count; index++) {
      const part = message.subarray(index * PART_BYTES, (index + 1) * PART_BYTES)
      const place = count > 1 ? [u32(count), u16(split), u32(index)] : []
      const flags = RELIABLE_ORDERED << 5 | (count > 1 ? FLAG.split : 0)
      this.transmit(bytes(flags, u16(part.length * 8), u24(this.next.reliable++), order, ...place, part))
    }
  }

  transmit (frame) {
    this.unacknowledged.set(this.next.datagram, { frame, sent: Date.now() })
    this.socket?.send(bytes(FLAG.valid, u24(this.next.datagram++), frame))
  }

  resend () {
    if (Date.now() - this.heard > SILENCE_MILLIS) return this.onCloseConnection('timed out')
    if (this.greeting) this.socket?.send(this.greeting)
    for (const [number, { frame, sent }] of [...this.unacknowledged]) {
      if (Date.now() - sent > RESEND_MILLIS && this.unacknowledged.delete(number)) this.transmit(frame)
    }
  }

  receive (datagram) {
    this.heard = Date.now()
    if (!(datagram[0] & FLAG.valid)) return this.greet(datagram)
    if (datagram[0] & FLAG.ack) return this.acknowledged(datagram)
    if (datagram[0] & FLAG.nack) return
    if (this.toAcknowledge.push(datagram.subarray(1, 4)) === 1) setImmediate(() => this.acknowledge())
    for (let at = 4; at < datagram.length;) at = this.readFrame(datagram, at)
  }

  greet (reply) {
    if (reply[0] === ID.opened1 && this.greeting?.[0] === ID.open1) {
      const hasCookie = 1 + MAGIC.length + this.guid.length
      const cookie = reply[hasCookie] ? [reply.subarray(hasCookie + 1, hasCookie + 5), 0] : []
      this.greeting = bytes(ID.open2, MAGIC, ...cookie, ANY_ADDRESS, reply.subarray(-2), this.guid)
      this.resend()
    } else if (reply[0] === ID.opened2 && this.greeting) {
      this.greeting = null
      this.sendReliable(bytes(ID.request, this.guid, clock(), 0))
    }
  }

  acknowledge () {
    const numbers = this.toAcknowledge.splice(0)
    this.socket?.send(bytes(FLAG.valid | FLAG.ack, u16(numbers.length), ...numbers.flatMap(number => [1, number])))
  }

  acknowledged (ranges) {
    for (let at = 3; at < ranges.length; at += ranges[at] ? 4 : 7) {
      const last = ranges.readUIntLE(at + (ranges[at] ? 1 : 4), 3)
      for (let number = ranges.readUIntLE(at + 1, 3); number <= last; number++) this.unacknowledged.delete(number)
    }
  }

  /** Returns where the next frame starts. */
  readFrame (datagram, start) {
    const kind = datagram[start] >> 5
    const orderAt = start + 3 + (RELIABLE.has(kind) ? 3 : 0) + (SEQUENCED.has(kind) ? 3 : 0)
    const splitAt = orderAt + (ORDERED.has(kind) ? 4 : 0)
    const split = datagram[start] & FLAG.split
    const bodyAt = splitAt + (split ? 10 : 0)
    const end = bodyAt + Math.ceil(datagram.readUInt16BE(start + 1) / 8)
    const body = datagram.subarray(bodyAt, end)
    const message = split ? this.assemble(datagram.subarray(splitAt, bodyAt), body) : body
    if (message && ORDERED.has(kind) && !SEQUENCED.has(kind)) this.deliverInOrder(datagram.readUIntLE(orderAt, 3), message)
    else if (message) this.deliver(message)
    return end
  }

  assemble (place, part) {
    const id = place.readUInt16BE(4)
    const parts = this.splits.get(id) ?? new Map()
    this.splits.set(id, parts.set(place.readUInt32BE(6), part))
    if (parts.size < place.readUInt32BE(0)) return null
    this.splits.delete(id)
    return Buffer.concat(Array.from({ length: parts.size }, (_, index) => parts.get(index)))
  }

  deliverInOrder (order, message) {
    if (order >= this.next.delivery) this.early.set(order, message)
    for (let due; (due = this.early.get(this.next.delivery));) {
      this.early.delete(this.next.delivery++)
      this.deliver(due)
    }
  }

  deliver (message) {
    if (message[0] === ID.game && this.connected) {
      this.onEncapsulated({ buffer: message })
    } else if (message[0] === ID.ping) {
      this.sendReliable(bytes(ID.pong, message.subarray(1, 9), clock()))
    } else if (message[0] === ID.accepted && !this.connected) {
      this.sendReliable(bytes(ID.ready, ...Array(21).fill(ANY_ADDRESS), message.subarray(-8), clock()))
      this.connected = true
      this.onConnected()
    } else if (message[0] === ID.goodbye) {
      this.connected = false
      // After whatever came before it, which the library reads on the next tick.
      setImmediate(() => this.onCloseConnection('disconnected'))
    }
  }
}

module.exports = { Datagrams }
