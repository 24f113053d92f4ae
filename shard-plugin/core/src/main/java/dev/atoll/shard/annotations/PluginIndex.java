package dev.atoll.shard.annotations;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.command.PluginCommand;
import cn.nukkit.command.SimpleCommandMap;
import cn.nukkit.event.EventHandler;
import cn.nukkit.event.Listener;
import cn.nukkit.plugin.Plugin;
import dev.atoll.api.Atoll;
import dev.atoll.api.annotation.CommandHandler;
import dev.atoll.api.annotation.EnchantmentHandler;
import dev.atoll.api.annotation.GameHandler;
import dev.atoll.api.enchantment.CustomEnchantment;
import dev.atoll.api.enchantment.LastingTrigger;
import dev.atoll.api.enchantment.Trigger;
import dev.atoll.api.match.Game;
import dev.atoll.common.Names;
import dev.atoll.shard.engine.Reflection;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** One plugin's index: the binary name of a class on each line. The processor has checked the classes. */
public final class PluginIndex {
    private static final String FILE = "META-INF/atoll/index";

    private final Plugin plugin;
    private final Atoll atoll;

    private PluginIndex(Plugin plugin, Atoll atoll) {
        this.plugin = plugin;
        this.atoll = atoll;
    }

    /** For a plugin that has just been enabled. One that cannot be registered whole is disabled again. */
    public static void register(Plugin plugin, Atoll.Provider provider) {
        // It may have disabled itself in onEnable.
        try (InputStream index = plugin.isEnabled() ? plugin.getResource(FILE) : null) {
            if (index != null) {
                PluginIndex registration = new PluginIndex(plugin, provider.forPlugin(plugin));
                for (String name : new String(index.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList()) {
                    registration.add(Class.forName(name, true, plugin.getClass().getClassLoader()));
                }
            }
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
            plugin.getLogger().error("Could not register what is annotated in this plugin, so it is disabled", e);
            plugin.getServer().getPluginManager().disablePlugin(plugin);
        }
    }

    private void add(Class<?> type) {
        GameHandler game = type.getAnnotation(GameHandler.class);
        if (game != null) {
            atoll.matches().register(game.value(), match -> (Game) Reflection.make(type, plugin, atoll, match));
            return;
        }
        Object instance = type.equals(plugin.getClass()) ? plugin : Reflection.make(type, plugin, atoll);
        if (instance instanceof Listener listener
                && !Reflection.methods(type, EventHandler.class).isEmpty()) {
            plugin.getServer().getPluginManager().registerEvents(listener, plugin);
        }
        Reflection.methods(type, CommandHandler.class).forEach(method -> addCommand(instance, method));
        Reflection.methods(type, EnchantmentHandler.class).forEach(method -> addBehaviour(instance, method));
    }

    private void addCommand(Object instance, Method method) {
        declared(method.getAnnotation(CommandHandler.class))
                .setExecutor((sender, command, label, arguments) -> run(instance, method, sender, arguments));
    }

    /** By its full name, since another plugin may have taken the plain one. */
    private PluginCommand<?> declared(CommandHandler terms) {
        SimpleCommandMap commands = plugin.getServer().getCommandMap();
        if (commands.getCommand(Names.key(plugin.getName()) + ":" + terms.name()) instanceof PluginCommand<?> known
                && plugin.equals(known.getPlugin())) {
            return known;
        }
        PluginCommand<Plugin> command = new PluginCommand<>(terms.name(), plugin);
        command.setDescription(terms.description());
        command.setUsage(terms.usage());
        command.setAliases(terms.aliases());
        if (!terms.permission().isEmpty()) {
            command.setPermission(terms.permission());
        }
        commands.register(plugin.getName(), command);
        return command;
    }

    private static boolean run(Object instance, Method method, CommandSender sender, String[] arguments) {
        if (method.getParameterTypes()[0] == Player.class && !(sender instanceof Player)) {
            sender.sendMessage("Only a player can use this command.");
            return true;
        }
        Object outcome = method.getParameterCount() == 1
                ? Reflection.call(method, instance, sender)
                : Reflection.call(method, instance, sender, arguments);
        return !(outcome instanceof Boolean succeeded) || succeeded;
    }

    private void addBehaviour(Object instance, Method method) {
        EnchantmentHandler terms = method.getAnnotation(EnchantmentHandler.class);
        Optional<CustomEnchantment> found = atoll.enchantments().find(terms.enchantment());
        if (found.isEmpty()) {
            plugin.getLogger()
                    .warning("This shard's registry revision has no enchantment " + terms.enchantment() + ", so "
                            + method.getName() + " is left out. Publish its add-on, and roll that out.");
            return;
        }
        Bound bound = new Bound(found.get(), instance, method);
        switch (terms.on()) {
            case MINE -> on(Trigger.MINE, bound);
            case ATTACK -> on(Trigger.ATTACK, bound);
            case HURT -> on(Trigger.HURT, bound);
            case SHOOT -> on(Trigger.SHOOT, bound);
            case PROJECTILE_HIT -> on(Trigger.PROJECTILE_HIT, bound);
            case INTERACT -> on(Trigger.INTERACT, bound);
            case HOLD -> during(LastingTrigger.HOLD, bound);
            case EQUIP -> during(LastingTrigger.EQUIP, bound);
        }
    }

    private <E> void on(Trigger<E> trigger, Bound bound) {
        atoll.enchantments().on(plugin, bound.enchantment(), trigger, bound::call);
    }

    private void during(LastingTrigger trigger, Bound bound) {
        atoll.enchantments()
                .during(
                        plugin,
                        bound.enchantment(),
                        trigger,
                        start -> bound.call(start, true),
                        stop -> bound.call(stop, false));
    }

    private record Bound(CustomEnchantment enchantment, Object instance, Method method) {
        void call(Object first, Object second) {
            Reflection.call(method, instance, first, second);
        }
    }
}
