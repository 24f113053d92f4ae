# Blocks drop what a furnace would make of them. Try it: /customenchant apply @s auto_smelt 2
identifier: example:auto_smelt
name: Auto Smelt
max-level: 3
rarity: rare
items: [pickaxe, shovel, axe]
incompatible: [silk_touch]
effects:
  - type: auto-smelt
    experience: { base: 0, per-level: 1 }
