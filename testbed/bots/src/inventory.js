// The server's item table, and the stacks in the player's windows.
const nbt = require('prismarine-nbt')

class Inventory {
  table = []
  windows = new Map()

  packets = {
    start_game: ({ itemstates }) => { this.table = itemstates ?? this.table },
    // Before 1.21.60 the packet of this id held only the components of custom items.
    item_registry: ({ itemstates }) => { this.table = itemstates ?? this.table },
    inventory_content: ({ window_id: window, input }) => this.windows.set(String(window), [...input]),
    inventory_slot: ({ window_id: window, slot, item }) => {
      if (!this.windows.has(String(window))) this.windows.set(String(window), [])
      this.windows.get(String(window))[slot] = item
    }
  }

  stacks (window) {
    return (this.windows.get(window) ?? []).flatMap((item, slot) => {
      if (!item.network_id) return []
      const tag = item.extra?.nbt?.nbt
      return {
        slot,
        name: this.table.find(entry => entry.runtime_id === item.network_id)?.name ?? `#${item.network_id}`,
        count: item.count,
        nbt: tag ? nbt.simplify(tag) : {},
        wire: item
      }
    })
  }
}

module.exports = { Inventory }
