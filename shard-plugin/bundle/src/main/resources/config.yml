# Every coordinator, as host:port. The shard finds the one that leads.
coordinators: [127.0.0.1:7420]
# The coordinator's shard token, or {file: PATH} to keep it elsewhere.
token:
# If the coordinators use TLS, the authority that signed their certificate.
# tls: {ca: ca.crt}
# Unique on the network.
name:
# Where the proxy reaches this server or, with no proxy, where players do. By default its own address and port.
# address: 10.0.0.5:19132

# Whether joins may land here.
lobby: true
# Whether worlds may be placed here, and how many.
hosts-worlds: true
max-worlds: 200
# How many chunks ticking areas may keep loaded, over all worlds.
max-ticking-chunks: 1024
# How much disk, in MiB, cached templates may take.
template-cache-mb: 2048
# For choosing among shards, as in {region: eu}.
labels: {}

# Shards with the same sync group share inventories, experience, health, food and effects. With none, those stay here.
# sync-group: main
# How often players' data is saved, which is the most that a crash of this server loses.
save-interval: 5s
# Games that are played with the player's real inventory, not a clean one.
own-inventory-games: []

# The commands that reach players on other shards just by being typed. Any other needs /net.
# routed-commands: [tell, tellraw, title, titleraw, give, clear, effect, xp, gamemode, tp, kick, tag, scoreboard, playsound]
