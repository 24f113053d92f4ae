name: spleef
display-name: Spleef
description: Dig the floor from under the others.
maps: [spleef]
min-players: 2
max-players: 4
countdown: 5s
full-countdown: 2s
spawns:
  - {x: 4, y: 65, z: 4, yaw: -45}
  - {x: 12, y: 65, z: 12, yaw: 135}
  - {x: 12, y: 65, z: 4, yaw: 45}
  - {x: 4, y: 65, z: 12, yaw: -135}
game-rules: {doDaylightCycle: false, doWeatherCycle: false}
max-lifetime: 5m
