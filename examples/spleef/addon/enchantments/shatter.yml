# It has no effects here: the plugin gives it its behaviour.
identifier: spleef:shatter
rarity: rare
items: shovel
