name: AtollProbe
version: "1"
main: dev.atoll.testbed.probe.ProbePlugin
api: ["1.0.0"]
depend: [Atoll]
description: For Atoll's tests only. It lets any player change the world.
commands:
  probe:
    description: Set a scene, or call Atoll's API
    usage: /probe <verb> [arguments]
