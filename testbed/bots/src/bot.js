// One player: follows the server wherever it leads, and keeps what it was sent.
const { Body } = require('./body')
const { Commands } = require('./commands')
const { connect } = require('./connect')
const { Inventory } = require('./inventory')
const { Screen } = require('./screen')
const { Terrain } = require('./terrain')

const MAX_RECORDED = 10000

/** What a client holds for one connection and forgets when it reconnects. */
class Session {
  constructor (version, send) {
    this.body = new Body(send)
    this.terrain = new Terrain(version)
    this.inventory = new Inventory()
    this.commands = new Commands(version)
    this.parts = [this.body, this.terrain, this.inventory, this.commands]
  }
}

class Bot {
  constructor ({ name, version, host, port, record, light }) {
    this.name = name
    this.light = light
    this.version = version
    this.screen = new Screen()
    this.recorded = new Map([...record, 'undecodable'].map(packet => [packet, []]))
    this.connections = 0
    this.join(host, port)
  }

  join (host, port) {
    this.leave()
    this.connections++
    this.port = port
    this.spawned = false
    this.disconnectReason = null
    this.startGame = null
    this.session = new Session(this.version, (name, fields) => this.send(name, fields))
    const client = connect({ host, port, name: this.name, version: this.version, light: this.light }, {
      onPacket: (name, fields, bytes) => this.receive(name, fields, bytes),
      onFault: (error, bytes) => this.recorded.get('undecodable').push({ fields: { error: error.message }, bytes }),
      onClose: reason => {
        if (this.client === client) this.closed(reason)
      }
    })
    client.on('spawn', () => { this.spawned = true })
    this.client = client
  }

  leave () {
    this.client?.close('left')
  }

  closed (reason) {
    this.client = null
    this.spawned = false
    this.disconnectReason ??= reason ?? 'connection lost'
    this.session.body.stop()
  }

  connected () {
    if (!this.client) throw new Error(`not connected: ${this.disconnectReason}`)
    return this.client
  }

  send (name, fields) {
    this.connected().queue(name, fields)
  }

  receive (name, fields, bytes) {
    const kept = this.recorded.get(name)
    if (kept && kept.push({ fields, bytes }) > MAX_RECORDED) kept.shift()
    for (const part of [this.screen, ...this.session.parts]) part.packets[name]?.(fields)

    if (name === 'start_game') {
      this.startGame = fields
    } else if (name === 'disconnect') {
      this.disconnectReason = fields.message || String(fields.reason)
    } else if (name === 'play_status' && fields.status.startsWith('failed')) {
      this.client.close(fields.status)
    } else if (name === 'transfer') {
      this.join(fields.server_address, fields.port)
    }
  }
}

module.exports = { Bot }
