// Signs in, asks for the overview each second, and says so when what is shown is no longer live.

import { clock, empty, pager, pill, show } from './dom.js'
import * as panels from './panels.js'
import { arrange, card, map } from './shards.js'

const PERIOD = 1000
const PATIENCE = 6000
const PAGE = { shards: 12, players: 25 }
const EVENTS = 8
const TOKEN = 'atoll-token'

const element = id => document.getElementById(id)
const offsets = { shards: 0, players: 0 }
let latest = null
let heardAt = 0
let round = 0
let timer

const lastPage = (list, total) => Math.max(0, Math.ceil(total / PAGE[list]) - 1) * PAGE[list]
const arranged = () => arrange(latest?.shards ?? [], element('shard-filter').value, element('shard-order').value)
const visible = () => arranged().slice(offsets.shards, offsets.shards + PAGE.shards)

const query = () => JSON.stringify({
  detailedShards: visible().map(shard => shard.name).sort(),
  playerFilter: element('player-filter').value.trim(),
  playerOffset: offsets.players,
  playerLimit: PAGE.players,
  eventLimit: EVENTS
})

/** An answer may change which shards are on the page. Their details are then fetched at once, but only once. */
async function refresh (catchingUp = false) {
  clearTimeout(timer)
  const mine = ++round
  const asked = query()
  const answer = await ask(asked)
  if (mine !== round) return
  if (answer.status === 401 || answer.status === 403) return signOut(`Not accepted: ${answer.text}`)
  timer = setTimeout(refresh, PERIOD)
  showPart('network')
  if (answer.status !== 200) return showLoss(answer)
  latest = JSON.parse(answer.text)
  heardAt = Date.now()
  offsets.shards = Math.min(offsets.shards, lastPage('shards', arranged().length))
  offsets.players = Math.min(offsets.players, lastPage('players', latest.matchingPlayers))
  if (!catchingUp && query() !== asked) return refresh(true)
  showNetwork()
}

async function ask (request) {
  try {
    const response = await fetch(`overview?${encodeURIComponent(request)}`, {
      headers: { Authorization: `Bearer ${sessionStorage.getItem(TOKEN)}` },
      signal: AbortSignal.timeout(PATIENCE)
    })
    return { status: response.status, text: await response.text(), ours: response.headers.get('Content-Type')?.startsWith('text/plain') }
  } catch {
    return { status: 0 }
  }
}

function showNetwork () {
  const shards = visible()
  element('network').hidden = false
  element('network').classList.remove('stale')
  document.title = 'Atoll'
  show('link', pill('Live', 'good'))
  show('leader', `Leader ${latest.status.leader} · epoch ${latest.status.epoch} · version ${latest.version}`)
  show('notices', panels.notices(latest))
  show('totals', panels.totals(latest))
  show('map', latest.shards.length > PAGE.shards && map(latest.shards))
  show('shards', shards.length > 0 ? shards.map(card) : empty(latest.shards.length > 0 ? 'No shard matches.' : 'No shard is connected.'))
  show('shard-pages', pager('shards', offsets.shards, PAGE.shards, arranged().length))
  show('players', panels.players(latest.players, latest.status.players > 0))
  show('player-pages', pager('players', offsets.players, PAGE.players, latest.matchingPlayers))
  show('games', panels.games(latest.games))
  show('registry', panels.registry(latest))
  show('rollout', panels.rollout(latest.rollout))
  show('events', panels.events(latest.events))
}

function showLoss ({ status, text, ours }) {
  const leaderless = status === 503 && ours
  const title = leaderless ? 'No leader' : 'Connection lost'
  element('network').classList.add('stale')
  document.title = `${title} · Atoll`
  show('link', pill(title, 'bad'))
  show('notices', panels.notice('bad', `${title}.`,
    leaderless ? `The coordinator says: ${text.trim()}.` : `The coordinator does not answer${status ? ` (HTTP ${status})` : ''}.`,
    latest !== null && ` What you see is from ${clock(heardAt)}.`,
    ' Trying again.'))
}

function showPart (part) {
  element('sign-in').hidden = part !== 'sign-in'
  element('sign-out').hidden = part === 'sign-in'
}

function signOut (why) {
  clearTimeout(timer)
  round++
  sessionStorage.removeItem(TOKEN)
  latest = null
  element('network').hidden = true
  document.title = 'Atoll'
  for (const id of ['link', 'leader', 'notices', 'totals', 'map', 'shards', 'players', 'games', 'registry', 'rollout', 'events']) show(id)
  show('refusal', why)
  showPart('sign-in')
  element('token').focus()
}

element('sign-in').addEventListener('submit', event => {
  event.preventDefault()
  const token = element('token').value.trim()
  element('token').value = ''
  if (!/^[!-~]+$/.test(token)) return signOut('A token is ASCII characters with no spaces.')
  sessionStorage.setItem(TOKEN, token)
  refresh()
})

element('sign-out').addEventListener('click', () => signOut(''))

for (const [id, list] of [['shard-filter', 'shards'], ['shard-order', 'shards'], ['player-filter', 'players']]) {
  element(id).addEventListener('input', () => {
    offsets[list] = 0
    refresh()
  })
}

element('network').addEventListener('click', ({ target: { dataset } }) => {
  if (dataset.list) {
    offsets[dataset.list] = Number(dataset.offset)
    refresh()
  } else if (dataset.shard) {
    element('shard-filter').value = element('shard-filter').value === dataset.shard ? '' : dataset.shard
    offsets.shards = 0
    refresh()
  }
})

if (sessionStorage.getItem(TOKEN)) refresh()
else signOut('')
