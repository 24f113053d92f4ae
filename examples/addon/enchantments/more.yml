- identifier: example:second_wind
  max-level: 2
  rarity: uncommon
  items: digger
  effects:
    - type: potion
      trigger: mine
      effect: haste
      strength: [1, 2]
      seconds: 5

- identifier: example:venom
  max-level: 3
  rarity: rare
  items: [sword, axe]
  incompatible: [fire_aspect]
  lore: "§2{name} {level}"
  effects:
    - type: bonus-damage
      amount: { base: 1, per-level: 0.5 }
    - type: potion
      trigger: attack
      target: other
      effect: poison
      seconds: [2, 3, 5]
      chance: [50%, 75%, 100%]

- identifier: example:owl_sight
  items: helmet
  effects:
    - type: potion
      trigger: equip
      effect: night_vision

- identifier: example:frostbite
  max-level: 2
  rarity: rare
  items: [bow, crossbow]
  incompatible: [flame]
  effects:
    - type: potion
      trigger: projectile-hit
      target: other
      effect: slowness
      strength: [1, 2]
      seconds: 4

- identifier: example:light_step
  max-level: 2
  items: any
  incompatible: [example:second_wind]
  effects:
    - type: potion
      trigger: hold
      effect: speed
      strength: [1, 2]
