// Where the player is, and the packets with which a client moves and confirms being moved. There is no gravity.
const EYE_HEIGHT = 1.62
// Keeps rounding to 32 bits from putting the feet inside the floor.
const CLEARANCE = 0.00002
const TICK_MILLIS = 50
const BLOCKS_PER_TICK = 0.2
// A server may take a step back a little later, so the bot keeps reporting for a while after it has arrived.
const SETTLING_TICKS = 20
const REPEAT_MILLIS = 250
const ORIGIN = { x: 0, y: 0, z: 0 }
const STILL = { x: 0, z: 0 }
const RESPAWN = { serverReady: 1, clientReady: 2 }

// Outside teleports, engines disagree on whether a height is that of the eyes or the feet. Floors lie on sixteenths
// of a block, and eyes above a floor never do.
function feetOf ({ x, y, z }) {
  const onFloor = Math.abs(y * 16 - Math.round(y * 16)) < 0.01
  return onFloor ? { x, y, z } : belowEyes({ x, y, z })
}

function belowEyes ({ x, y, z }) {
  return { x, y: Math.round((y - EYE_HEIGHT) * 1000) / 1000, z }
}

class Body {
  feet = ORIGIN
  yaw = 0
  pitch = 0
  gameMode = 'unknown'
  entityId = 0n
  dimensionChanges = 0
  tick = 0n

  constructor (send) {
    this.send = send
  }

  packets = {
    start_game: game => {
      this.entityId = game.runtime_entity_id
      this.uniqueId = game.entity_id
      this.feet = feetOf(game.player_position)
      this.worldGameMode = game.world_gamemode
      this.clientMoves = game.movement_authority === 'client'
      this.setGameMode(game.player_gamemode)
    },
    set_player_game_type: ({ gamemode }) => this.setGameMode(gamemode),
    update_player_game_type: ({ gamemode, player_unique_id: id }) => {
      if (id === this.uniqueId) this.setGameMode(gamemode)
    },
    move_player: move => {
      if (BigInt(move.runtime_id) !== this.entityId) return
      this.yaw = move.yaw
      this.pitch = move.pitch
      if (move.mode === 'teleport') {
        this.stop()
        this.feet = belowEyes(move.position)
        this.report({ input_data: { handled_teleport: true } })
        // A real client goes on reporting. After two teleports in one tick, PowerNukkitX acts on the first report alone.
        this.walking = setTimeout(() => this.report(), REPEAT_MILLIS)
      } else {
        this.feet = feetOf(move.position)
      }
    },
    change_dimension: ({ position }) => {
      this.stop()
      this.dimensionChanges++
      this.feet = feetOf(position)
      this.act('dimension_change_ack')
    },
    respawn: ({ position, state }) => {
      if (state !== RESPAWN.serverReady) return
      this.feet = feetOf(position)
      if (this.respawning) this.act('respawn')
      this.respawning = false
    }
  }

  setGameMode (mode) {
    const name = String(mode === 'fallback' ? this.worldGameMode : mode)
    this.gameMode = name.endsWith('spectator') ? 'spectator' : name
  }

  act (action) {
    this.send('player_action', {
      runtime_entity_id: this.entityId, action, position: ORIGIN, result_position: ORIGIN, face: 0
    })
  }

  respawn () {
    this.respawning = true
    this.send('respawn', { position: ORIGIN, state: RESPAWN.clientReady, runtime_entity_id: this.entityId })
  }

  look (yaw, pitch) {
    this.yaw = yaw
    this.pitch = pitch
    this.walkTo(this.feet)
  }

  walkTo (goal) {
    this.stop()
    // After a teleport, a server accepts no step until the client has reported the very spot it was put on.
    this.report()
    let settling = SETTLING_TICKS
    this.walking = setInterval(() => {
      const { x, y, z } = this.feet
      const left = Math.hypot(goal.x - x, goal.y - y, goal.z - z)
      const part = BLOCKS_PER_TICK / left
      this.feet = part >= 1 ? goal : { x: x + (goal.x - x) * part, y: y + (goal.y - y) * part, z: z + (goal.z - z) * part }
      this.report()
      if (part >= 1 && --settling === 0) this.stop()
    }, TICK_MILLIS)
  }

  stop () {
    clearInterval(this.walking)
  }

  /** Tells the server where the player is. `input` adds to, or replaces, fields of player_auth_input. */
  report (input = {}) {
    const pose = {
      position: { ...this.feet, y: this.feet.y + EYE_HEIGHT + CLEARANCE },
      pitch: this.pitch,
      yaw: this.yaw,
      head_yaw: this.yaw,
      tick: this.tick++
    }
    if (this.clientMoves) {
      this.send('move_player', {
        ...pose, runtime_id: Number(this.entityId), mode: 'normal', on_ground: true, ridden_runtime_id: 0
      })
      return
    }
    this.send('player_auth_input', {
      ...pose,
      move_vector: STILL,
      input_data: {},
      input_mode: 'mouse',
      play_mode: 'normal',
      interaction_model: 'crosshair',
      interact_rotation: STILL,
      delta: ORIGIN,
      analogue_move_vector: STILL,
      camera_orientation: ORIGIN,
      raw_move_vector: STILL,
      ...input
    })
  }
}

module.exports = { Body }
