name: ChatGuard
version: "1.0.0"
main: index.js
api: ["1.0.0"]
depend: [Atoll]
description: Keeps spoilers out of network chat. For PowerNukkitX.
