// The blocks that the server has sent. A chunk is decoded only when it is asked about.
const { Palette } = require('./palette')

const LOWEST_OVERWORLD_SECTION = -4

class Reader {
  at = 0

  constructor (bytes) {
    this.bytes = bytes
  }

  byte () {
    return this.bytes.readInt8(this.at++)
  }

  zigzag () {
    let value = 0
    for (let shift = 0, more = true; more; shift += 7) {
      const byte = this.byte()
      value |= (byte & 0x7f) << shift
      more = byte < 0
    }
    return (value >>> 1) ^ -(value & 1)
  }

  /** Reads one layer of a section, as a function from a block's index to its id. */
  layer () {
    const bits = (this.byte() & 0xff) >> 1
    if (bits === 0) {
      const only = this.zigzag()
      return () => only
    }
    const perWord = Math.floor(32 / bits)
    const words = this.at
    this.at += 4 * Math.ceil(4096 / perWord)
    const ids = Array.from({ length: this.zigzag() }, () => this.zigzag())
    return index => {
      const word = this.bytes.readUInt32LE(words + 4 * Math.floor(index / perWord))
      return ids[(word >>> (index % perWord * bits)) & ((1 << bits) - 1)]
    }
  }
}

function sectionsOf ({ payload, count, lowest }) {
  if (count < 0) throw new Error('the server sends sub-chunks on request, which bots do not support')
  const reader = new Reader(payload)
  const sections = new Map()
  for (let i = 0; i < count; i++) {
    const format = reader.byte()
    if (format !== 8 && format !== 9) throw new Error(`unknown sub-chunk format ${format}`)
    const layers = reader.byte()
    const y = format === 9 ? reader.byte() : lowest + i
    sections.set(y, Array.from({ length: layers }, () => reader.layer()))
  }
  return sections
}

class Terrain {
  chunks = new Map()

  constructor (version) {
    this.version = version
  }

  packets = {
    start_game: game => {
      this.overworld = game.dimension === 'overworld'
      this.palette = new Palette(this.version, game.block_properties, game.block_network_ids_are_hashes)
    },
    change_dimension: ({ dimension }) => {
      this.overworld = dimension === 0
      this.chunks.clear()
    },
    level_chunk: ({ x, z, sub_chunk_count: count, payload }) => {
      const lowest = this.overworld ? LOWEST_OVERWORLD_SECTION : 0
      this.chunks.set(`${x},${z}`, { payload, count, lowest, updates: new Map() })
    },
    update_block: ({ position, block_runtime_id: id, layer }) => {
      if (layer === 0) this.update(position, id)
    },
    update_subchunk_blocks: ({ blocks }) => {
      for (const { position, runtime_id: id } of blocks) this.update(position, id)
    }
  }

  update ({ x, y, z }, id) {
    this.chunks.get(`${x >> 4},${z >> 4}`)?.updates.set(`${x},${y | 0},${z}`, id | 0)
  }

  /** The block at a position, or null if its chunk has not arrived. */
  blockAt (x, y, z, layer = 0) {
    const chunk = this.chunks.get(`${x >> 4},${z >> 4}`)
    if (!chunk) return null
    chunk.sections ??= sectionsOf(chunk)
    const id = (layer === 0 ? chunk.updates.get(`${x},${y},${z}`) : undefined) ??
      chunk.sections.get(y >> 4)?.[layer]?.((x & 15) << 8 | (z & 15) << 4 | (y & 15))
    return id === undefined ? this.palette.air() : this.palette.block(id)
  }
}

module.exports = { Terrain }
