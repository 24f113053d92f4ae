name: Saboteur
version: "1"
main: saboteur.Saboteur
api: ["1.0.0"]
