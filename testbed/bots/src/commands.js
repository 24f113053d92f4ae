// The commands that the client would offer, with their enums looked up.
const minecraftData = require('minecraft-data')

function findField (node, name) {
  if (node === null || typeof node !== 'object') return undefined
  if (node.name === name) return node
  return Object.values(node).map(child => findField(child, name)).find(Boolean)
}

class Commands {
  offered = null

  constructor (version) {
    this.version = version
  }

  packets = {
    available_commands: offered => { this.offered = structuredClone(offered) },
    update_soft_enum: ({ enum_type: name, options, action_type: action }) => {
      const soft = this.offered?.dynamic_enums.find(candidate => candidate.name === name)
      if (!soft) return
      const others = action === 'update' ? [] : soft.values.filter(value => !options.includes(value))
      soft.values = action === 'remove' ? others : [...others, ...options]
    }
  }

  list () {
    if (!this.offered) return []
    const { enums, enum_values: words, dynamic_enums: softEnums, command_data: commands } = this.offered
    // The library reads the index of an enum as if it named a type, so the name has to be turned back.
    const packet = minecraftData(`bedrock_${this.version}`).protocol.types.packet_available_commands
    const types = Object.entries(findField(packet, 'value_type').type[1].mappings)
    const indexOf = type => Number(types.find(([, name]) => name === type)?.[0] ?? type)
    const valuesOf = index => enums[index].values.map(value => words[value])

    const describe = ({ parameter_name: name, value_type: type, enum_type: kind, optional }) => {
      const index = indexOf(type)
      if (kind === 'enum') return { name, optional, type: enums[index].name, values: valuesOf(index) }
      if (kind === 'soft_enum') return { name, optional, type: softEnums[index].name, values: softEnums[index].values }
      return { name, optional, type: String(type), values: [] }
    }
    return commands.map(({ name, description, alias, overloads }) => ({
      name,
      description,
      aliases: alias < 0 ? [] : valuesOf(alias),
      overloads: overloads.map(overload => overload.parameters.map(describe))
    }))
  }
}

module.exports = { Commands }
