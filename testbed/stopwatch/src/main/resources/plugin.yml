name: AtollStopwatch
version: "1"
main: dev.atoll.testbed.stopwatch.StopwatchPlugin
api: ["1.0.0"]
depend: [Atoll]
description: For Atoll's benchmark only.
commands:
  stopwatch:
    description: Time this server, or load arenas on its game thread
    usage: /stopwatch dump | watch | lobby <x> <z> | load <count> <x> <z> | unload
    permission: stopwatch.use
permissions:
  stopwatch.use:
    default: op
