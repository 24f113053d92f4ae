// Opens connections with bedrock-protocol, adjusted so that it loads everywhere and hosts many bots cheaply.
const { createHash } = require('node:crypto')
const zlib = require('node:zlib')
const { Datagrams } = require('./datagrams')

// raknet-native wants a prebuild named after the kernel's major version, but one for the same platform serves.
const prebuilds = require('raknet-native/helpers/buildPath')
const prebuild = prebuilds.getFallbackPath()
if (prebuild) prebuilds.getPath = () => prebuild

// The library compiles the whole protocol twice for every connection. Once for each game version is enough.
const codecs = require('bedrock-protocol/src/transforms/serializer')
for (const name of ['createSerializer', 'createDeserializer']) {
  const create = codecs[name]
  const byVersion = new Map()
  codecs[name] = version => {
    if (!byVersion.has(version)) byVersion.set(version, create(version))
    return byVersion.get(version)
  }
}

// It takes half a megabyte to inflate each packet, however small.
const { inflateRawSync } = zlib
Object.defineProperty(zlib, 'inflateRawSync', { value: bytes => inflateRawSync(bytes) })

const backendNamed = require('bedrock-protocol/src/rak')
require.cache[require.resolve('bedrock-protocol/src/rak')].exports =
  name => name === 'datagrams' ? { RakClient: Datagrams } : backendNamed(name)

const { Client } = require('bedrock-protocol')

const VIEW_DISTANCE = 5

// The first bytes of add_player, crafting_data, player_list, available_commands, the entity and biome lists, and
// creative_content.
const SKIPPED_WHEN_LIGHT = new Set([12, 52, 63, 76, 119, 122, 145])

const encoded = json => Buffer.from(JSON.stringify(json)).toString('base64')
const CLASSIC_SKIN = {
  SkinId: 'classic',
  SkinData: Buffer.alloc(64 * 64 * 4, 0xff).toString('base64'),
  SkinImageWidth: 64,
  SkinImageHeight: 64,
  SkinResourcePatch: encoded({ geometry: { default: 'geometry.humanoid.custom' } }),
  SkinGeometryData: encoded({ format_version: '1.12.0', 'minecraft:geometry': [] }),
  PersonaSkin: false,
  PersonaPieces: [],
  PieceTintColors: [],
  AnimatedImageData: []
}

// Step by step, as the game does it. The library's own login sends ahead of the server, and WaterdogPE drops a client
// whose packets come before its shard has answered, and then blocks the address.
function logIn (client) {
  const answerPacks = (status, statusName) => client.queue('resource_pack_client_response', {
    response_status: status, response_status_name: statusName, resourcepackids: []
  })
  client.once('resource_packs_info', () => {
    client.queue('client_cache_status', { enabled: false })
    answerPacks('have_all_packs', 'downloadingfinished')
  })
  client.once('resource_pack_stack', () => answerPacks('completed', 'resourcepackstackfinished'))
  client.once('start_game', () => {
    client.queue('request_chunk_radius', { chunk_radius: VIEW_DISTANCE, max_radius: VIEW_DISTANCE })
  })
  client.on('network_stack_latency', ({ timestamp, needs_response: asked }) => {
    if (asked) client.queue('network_stack_latency', { timestamp, needs_response: false })
  })
}

/** Connects. `onPacket` gets each packet's name, fields and bytes; `onClose` is called once, however it ends. */
function connect ({ host, port, name, version, light }, { onPacket, onFault, onClose }) {
  const client = new Client({
    host, port, version, username: name, offline: true, conLog: null, connectTimeout: 30000,
    ...(light && { skinData: CLASSIC_SKIN, raknetBackend: 'datagrams' })
  })
  logIn(client)
  client.connect()
  // From 1.26.10 servers derive the UUID from the XUID, so bots that share one kick each other.
  client.profile.xuid = String(2535400000000000 + createHash('sha256').update(name).digest().readUInt32BE())

  let closed = false
  const close = client.close.bind(client)
  client.close = reason => {
    if (closed) return
    closed = true
    close()
    client.on('error', () => {}) // Closing removed every listener, and an unheard error would end the process.
    onClose(reason)
  }

  let reading = null
  const readPacket = client.readPacket.bind(client)
  client.readPacket = bytes => {
    if (closed || (light && SKIPPED_WHEN_LIGHT.has(bytes[0]))) return
    reading = bytes
    try {
      readPacket(bytes)
    } catch (error) {
      onFault(error, bytes)
    }
    reading = null
  }
  client.on('packet', ({ data }) => onPacket(data.name, data.params, reading))
  client.on('error', error => reading ? onFault(error, reading) : client.close(error.message))
  return client
}

module.exports = { connect }
