name: Moderator
version: "1"
main: Moderator
api: ["1.0.0"]
depend: [Atoll]
commands:
  glist:
    description: A command whose name Atoll wants too
