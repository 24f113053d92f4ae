// What the Java side can ask of a bot.
const { randomUUID } = require('node:crypto')
const nbt = require('prismarine-nbt')

const operations = {
  status: bot => {
    const { feet, yaw, pitch, gameMode, entityId, dimensionChanges } = bot.session.body
    return {
      spawned: bot.spawned,
      connections: bot.connections,
      port: bot.port,
      disconnectReason: bot.disconnectReason,
      position: { ...feet, yaw, pitch },
      gameMode,
      entityId,
      dimensionChanges
    }
  },
  messages: bot => bot.screen.messages,
  forms: bot => bot.screen.forms,
  commands: bot => bot.session.commands.list(),
  inventory: (bot, { window }) => bot.session.inventory.stacks(window),
  blockAt: (bot, { x, y, z, layer }) => bot.session.terrain.blockAt(x, y, z, layer),
  startGame: bot => ({ ...bot.startGame, itemstates: undefined, block_properties: undefined }),
  itemTable: bot => Object.fromEntries(bot.session.inventory.table.map(item => [item.name, item.runtime_id])),
  customBlocks: bot => Object.fromEntries(bot.startGame.block_properties.map(b => [b.name, nbt.simplify(b.state)])),
  packets: (bot, { name }) => {
    if (!bot.recorded.has(name)) throw new Error(`${name} is not being recorded`)
    return bot.recorded.get(name)
  },

  record: (bot, { names }) => {
    for (const name of names) bot.recorded.set(name, bot.recorded.get(name) ?? [])
  },
  forget: bot => {
    bot.screen.clear()
    for (const kept of bot.recorded.values()) kept.length = 0
  },

  join: (bot, { host, port }) => bot.join(host, port),
  leave: bot => bot.leave(),
  walkTo: (bot, goal) => bot.connected() && bot.session.body.walkTo(goal),
  look: (bot, { yaw, pitch }) => bot.connected() && bot.session.body.look(yaw, pitch),
  respawn: bot => bot.session.body.respawn(),
  input: (bot, fields) => bot.session.body.report(fields),
  send: (bot, { name, fields }) => bot.send(name, fields),
  sendBytes: (bot, { bytes }) => bot.connected().sendBuffer(Buffer.from(bytes, 'base64')),
  say: (bot, { text }) => bot.send('text', {
    type: 'chat',
    category: 'authored',
    needs_translation: false,
    source_name: bot.name,
    message: text,
    xuid: '',
    platform_chat_id: '',
    has_filtered_message: false,
    filtered_message: ''
  }),
  run: (bot, { command }) => bot.send('command_request', {
    command,
    origin: { type: 'player', uuid: randomUUID(), request_id: '', player_entity_id: 0n },
    internal: false,
    version: bot.connected().versionGreaterThanOrEqualTo('1.21.130') ? 'latest' : 52
  }),
  answerForm: (bot, { id, answer }) => {
    const closed = answer === undefined
    bot.send('modal_form_response', {
      form_id: id,
      has_response_data: !closed,
      data: JSON.stringify(answer),
      has_cancel_reason: closed,
      cancel_reason: 'closed'
    })
    bot.screen.forms = bot.screen.forms.filter(form => form.id !== id)
  }
}

module.exports = { operations }
