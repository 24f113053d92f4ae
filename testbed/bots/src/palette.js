// Turns a block's network id into its name as a client does: from its own version's blocks plus the custom blocks
// of the StartGame packet. A block that the client would misread is therefore misread here too.
const minecraftData = require('minecraft-data')
const nbt = require('prismarine-nbt')

const SIDES = ['down', 'up', 'north', 'south', 'west', 'east']
const TRAIT_STATES = {
  cardinal_direction: ['south', 'west', 'north', 'east'],
  facing_direction: SIDES,
  block_face: SIDES,
  vertical_half: ['bottom', 'top']
}

const tables = new Map()

function customStates ({ name, state: definition }) {
  const properties = (definition.value.properties?.value.value ?? []).map(property => {
    const { type, value: values } = property.enum.value
    return [property.name.value, values.map(value => ({ type, value }))]
  })
  for (const trait of nbt.simplify(definition).traits ?? []) {
    for (const [state, enabled] of Object.entries(trait.enabled_states ?? {})) {
      const values = enabled && TRAIT_STATES[state.replace('minecraft:', '')]
      if (values) properties.push([`minecraft:${state.replace('minecraft:', '')}`, values.map(nbt.string)])
    }
  }
  return properties
    .reduce((all, [key, values]) => all.flatMap(states => values.map(value => ({ ...states, [key]: value }))), [{}])
    .map(states => ({ name, states, custom: true }))
}

// FNV-1a of the state as little-endian NBT.
function stateHash ({ name, states }) {
  const sorted = Object.fromEntries(Object.keys(states).sort().map(key => [key, states[key]]))
  const bytes = nbt.writeUncompressed(nbt.comp({ name: nbt.string(name), states: nbt.comp(sorted) }), 'little')
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5 | 0)
}

// FNV-1 of the name, by which the client orders its blocks.
function nameHash (name) {
  return Buffer.from(name).reduce(
    (hash, byte) => BigInt.asUintN(64, hash * 0x100000001b3n) ^ BigInt(byte), 0xcbf29ce484222325n)
}

function buildTable (version, customBlocks, hashed) {
  const vanilla = minecraftData(`bedrock_${version}`).blockStates
    .map(({ name, states }) => ({ name: `minecraft:${name}`, states }))
  const all = [...vanilla, ...customBlocks.flatMap(customStates)]
  if (hashed) return new Map(all.map(block => [stateHash(block), block]))
  const order = new Map([...new Set(all.map(block => block.name))].map(name => [name, nameHash(name)]))
  all.sort((a, b) => Number(order.get(a.name) - order.get(b.name)))
  // Which of a custom block's consecutive ids is which state is up to the client, so only the name is told.
  return new Map(all.map((block, id) => [id, block.custom ? { name: block.name, states: {} } : block]))
}

class Palette {
  constructor (version, customBlocks, hashed) {
    this.source = [version, customBlocks, hashed]
  }

  table () {
    if (!this.built) {
      const key = JSON.stringify(this.source)
      if (!tables.has(key)) tables.set(key, buildTable(...this.source))
      this.built = tables.get(key)
    }
    return this.built
  }

  block (id) {
    const { name, states } = this.table().get(id) ?? { name: 'minecraft:unknown', states: {} }
    return { id, name, states: Object.fromEntries(Object.entries(states).map(([key, tag]) => [key, String(tag.value)])) }
  }

  air () {
    this.airId ??= [...this.table()].find(([, block]) => block.name === 'minecraft:air')[0]
    return this.block(this.airId)
  }
}

module.exports = { Palette }
