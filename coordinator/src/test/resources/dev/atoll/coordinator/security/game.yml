# Défi de la glace
name: spleef
maps: [ice]
min-players: 2
max-players: 4
spawns:
  - [3, 65, 3]
  - [12.5, 65, 3]
warm-pool: 2
max-lifetime: 10m
