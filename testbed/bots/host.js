// Hosts any number of bots. Each line on stdin is a request, {id, bot, op, args}; each gets one line on stdout,
// {id, result} or {id, error}. The process ends with its stdin.
const readline = require('node:readline')

// Libraries log to stdout, which belongs to the answers.
console.log = console.info = console.debug = console.error

const { Bot } = require('./src/bot')
const { operations } = require('./src/operations')

const bots = new Map()

function answer ({ bot: key, op, args }) {
  if (op === 'create') {
    bots.set(key, new Bot(args))
    return null
  }
  const bot = bots.get(key)
  if (!bot) throw new Error('the bot has been closed')
  if (op === 'close') {
    bots.delete(key)
    return bot.leave()
  }
  if (!Object.hasOwn(operations, op)) throw new Error(`unknown operation ${op}`)
  return operations[op](bot, args)
}

// JSON has neither 64-bit integers nor bytes. Only answers hold bytes.
function revive (key, value) {
  if (value?.$long !== undefined) return BigInt(value.$long)
  return value
}

function flatten (key, value) {
  if (Buffer.isBuffer(this[key])) return this[key].toString('base64')
  return typeof value === 'bigint' ? value.toString() : value
}

const requests = readline.createInterface({ input: process.stdin })
requests.on('line', line => {
  const request = JSON.parse(line, revive)
  let reply
  try {
    reply = JSON.stringify({ id: request.id, result: answer(request) ?? null }, flatten)
  } catch (error) {
    console.error(error)
    reply = JSON.stringify({ id: request.id, error: error.message })
  }
  process.stdout.write(reply + '\n')
})
requests.on('close', () => {
  for (const bot of bots.values()) bot.leave()
  // Goodbyes go out on a timer. A plain exit can hang on RakNet's native threads.
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), 200)
})
