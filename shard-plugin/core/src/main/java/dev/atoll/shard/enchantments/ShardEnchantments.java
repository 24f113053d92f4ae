package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.event.plugin.PluginDisableEvent;
import cn.nukkit.item.Item;
import cn.nukkit.plugin.Plugin;
import cn.nukkit.plugin.service.ServicePriority;
import dev.atoll.api.enchantment.Activation;
import dev.atoll.api.enchantment.Behaviour;
import dev.atoll.api.enchantment.CustomEnchantment;
import dev.atoll.api.enchantment.Enchantments;
import dev.atoll.api.enchantment.LastingTrigger;
import dev.atoll.api.enchantment.Namer;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.api.enchantment.Trigger;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.EnchantmentEffect;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A shard's enchantments, wired up and offered to plugins. Nothing is put in the engine's own registry of them. */
public final class ShardEnchantments implements Enchantments {
    private final Host host;
    private final Definitions definitions;
    private final Enchanter enchanter;
    private final Behaviours behaviours;
    private final LastingBehaviours lasting;

    private ShardEnchantments(Host host, Roster roster, List<EnchantmentDefinition> defined) {
        this.host = host;
        definitions = new Definitions(defined);
        enchanter = new Enchanter(definitions);
        behaviours = new Behaviours(enchanter);
        lasting = new LastingBehaviours(enchanter, roster);
    }

    /** Call at start-up, so that every plugin that depends on Atoll finds the service. */
    public static Enchantments serve(Host host, Roster roster, List<EnchantmentDefinition> definitions) {
        ShardEnchantments enchantments = new ShardEnchantments(host, roster, definitions);
        enchantments.start(roster);
        return enchantments;
    }

    private void start(Roster roster) {
        LastingPotions potions = new LastingPotions(host.server());
        for (EnchantmentDefinition definition : definitions.all()) {
            for (EnchantmentEffect effect : definition.getEffectsList()) {
                new DefinedEffect(host, this, potions, Definitions.view(definition), effect).install();
            }
        }
        host.loop().every(Duration.ofSeconds(1), potions::renew);
        Results results = new Results(host, definitions);
        new EnchantOrders(roster, definitions, enchanter, results).serve(host.link());
        new Anvils(host, definitions, enchanter, results).listen();
        new ItemGuard(host, definitions, enchanter, results).listen();
        new GameTriggers(behaviours).listen(host.events());
        lasting.listen(host);
        host.events().watch(PluginDisableEvent.class, event -> forget(event.getPlugin()));
        host.server().getServiceManager().register(Enchantments.class, this, host.plugin(), ServicePriority.NORMAL);
    }

    private void forget(Plugin plugin) {
        if (plugin.equals(host.plugin())) {
            lasting.releaseAll();
        }
        lasting.forget(plugin);
        behaviours.forget(plugin);
        enchanter.forget(plugin);
    }

    @Override
    public List<CustomEnchantment> all() {
        return definitions.all().stream().map(Definitions::view).toList();
    }

    @Override
    public Optional<CustomEnchantment> find(String nameOrId) {
        List<EnchantmentDefinition> matches = definitions.matching(nameOrId);
        return matches.size() == 1 ? Optional.of(Definitions.view(matches.get(0))) : Optional.empty();
    }

    @Override
    public int level(Item item, CustomEnchantment enchantment) {
        EnchantmentTag.Stored stored = EnchantmentTag.read(item).get(enchantment.identifier());
        return stored == null ? 0 : stored.level();
    }

    @Override
    public Map<CustomEnchantment, Integer> list(Item item) {
        Map<CustomEnchantment, Integer> levels = new LinkedHashMap<>();
        EnchantmentTag.read(item)
                .forEach((identifier, stored) -> definitions
                        .get(identifier)
                        .ifPresent(definition -> levels.put(Definitions.view(definition), stored.level())));
        return Collections.unmodifiableMap(levels);
    }

    @Override
    public Outcome apply(Item item, CustomEnchantment enchantment, int level) {
        return enchanter.apply(item, definitions.require(enchantment), level);
    }

    @Override
    public Item remove(Item item, CustomEnchantment enchantment) {
        return enchanter.remove(item, enchantment.identifier());
    }

    @Override
    public Item book(CustomEnchantment enchantment, int level) {
        EnchantmentDefinition definition = definitions.require(enchantment);
        if (!Definitions.hasLevel(definition, level)) {
            throw new IllegalArgumentException(
                    enchantment.identifier() + " has levels 1 to " + definition.getMaxLevel() + ", not " + level);
        }
        return enchanter.book(definition, level);
    }

    @Override
    public Outcome combine(Item target, Item sacrifice) {
        return new Combiner(definitions, enchanter, target, sacrifice).combine();
    }

    @Override
    public <E> void on(Plugin plugin, CustomEnchantment enchantment, Trigger<E> trigger, Behaviour<E> behaviour) {
        behaviours.add(contributor(plugin, enchantment, trigger), enchantment.identifier(), trigger, behaviour);
    }

    @Override
    public void during(
            Plugin plugin,
            CustomEnchantment enchantment,
            LastingTrigger trigger,
            Consumer<Activation> activate,
            Consumer<Activation> deactivate) {
        lasting.add(new LastingBehaviours.Binding(
                contributor(plugin, enchantment, trigger), enchantment.identifier(), trigger, activate, deactivate));
    }

    @Override
    public <E> void fire(Trigger<E> trigger, E event, Player player, Item item) {
        behaviours.fire(trigger, event, player, item);
    }

    @Override
    public void setNamer(Plugin plugin, Namer namer) {
        enchanter.addNamer(new Contributor(plugin, "the enchantment namer", host.log()), namer);
    }

    private Contributor contributor(Plugin plugin, CustomEnchantment enchantment, Object trigger) {
        String identifier = definitions.require(enchantment).getIdentifier();
        return new Contributor(plugin, "the behaviour of " + identifier + " on " + trigger, host.log());
    }
}
