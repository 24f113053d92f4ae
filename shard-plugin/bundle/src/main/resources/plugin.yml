name: Atoll
version: "${project.version}"
main: dev.atoll.shard.plugin.AtollPlugin
api: ["1.0.0"]
load: STARTUP
description: Makes this server a shard of an Atoll network.
