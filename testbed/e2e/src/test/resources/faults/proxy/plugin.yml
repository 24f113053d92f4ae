name: Saboteur
version: "1"
author: Atoll
main: saboteur.Saboteur
