package dev.atoll.processor;

import dev.atoll.api.annotation.CommandHandler;
import dev.atoll.api.annotation.EnchantmentHandler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks annotated methods. */
final class Handlers {
    private static final String ACTIVATION = "dev.atoll.api.enchantment.Activation";

    /** What {@code Match.listen} finds an event's world by. */
    private static final String PLACE_GETTERS = "get(Level|Player|Entity|Block|Vehicle|Position|Inventory|Transaction)";

    private static final List<String> PLACES = List.of(
            "cn.nukkit.level.Level",
            "cn.nukkit.level.Position",
            "cn.nukkit.inventory.Inventory",
            "cn.nukkit.inventory.transaction.InventoryTransaction");

    private final Model model;
    private final Optional<Manifest> manifest;
    private final List<CommandHandler> commands = new ArrayList<>();
    private final Set<String> labels = new HashSet<>();

    Handlers(Model model, Optional<Manifest> manifest) {
        this.model = model;
        this.manifest = manifest;
    }

    /** By name. */
    List<CommandHandler> commands() {
        return commands.stream()
                .sorted(Comparator.comparing(CommandHandler::name))
                .toList();
    }

    void checkListener(ExecutableElement method, boolean inMatch) {
        List<TypeMirror> parameters = Model.parameters(method);
        if (parameters.size() != 1 || !model.isA(parameters.get(0), "cn.nukkit.event.Event")) {
            model.reject(method, "an @EventHandler must take one event");
            return;
        }
        TypeMirror event = parameters.get(0);
        List<ExecutableElement> getters = model.methods(event).stream()
                .filter(getter -> getter.getParameters().isEmpty())
                .toList();
        if (getters.stream()
                .noneMatch(getter ->
                        getter.getSimpleName().contentEquals("getHandlers") && Model.has(getter, Modifier.STATIC))) {
            model.reject(method, event + " cannot be listened to: it has no static getHandlers()");
        } else if (inMatch && getters.stream().noneMatch(this::givesPlace)) {
            model.reject(method, event + " belongs to no world, so a game cannot listen to it; use a class of its own");
        }
    }

    void check(ExecutableElement method) {
        Optional.ofNullable(method.getAnnotation(CommandHandler.class)).ifPresent(terms -> checkCommand(method, terms));
        Optional.ofNullable(method.getAnnotation(EnchantmentHandler.class))
                .ifPresent(terms -> checkBehaviour(method, terms));
    }

    private boolean givesPlace(ExecutableElement getter) {
        return getter.getSimpleName().toString().matches(PLACE_GETTERS)
                && PLACES.stream().anyMatch(place -> model.isA(getter.getReturnType(), place));
    }

    private void checkCommand(ExecutableElement method, CommandHandler terms) {
        commands.add(terms);
        List<TypeMirror> parameters = Model.parameters(method);
        if (!(parameters.size() == 1 || (parameters.size() == 2 && isStrings(parameters.get(1))))
                || Stream.of("cn.nukkit.command.CommandSender", "cn.nukkit.Player")
                        .noneMatch(sender -> model.isExactly(parameters.get(0), sender))) {
            model.reject(
                    method, "a @CommandHandler must take a CommandSender or a Player, and then perhaps a String[]");
        }
        if (!Set.of(TypeKind.VOID, TypeKind.BOOLEAN)
                .contains(method.getReturnType().getKind())) {
            model.reject(method, "a @CommandHandler must return void or boolean");
        }
        Stream.concat(Stream.of(terms.name()), Stream.of(terms.aliases())).forEach(label -> {
            if (!label.matches("[a-z0-9_-]+")) {
                model.reject(
                        method,
                        "'" + label + "' is not a valid command name: use lower-case letters, digits, '_' and '-'");
            } else if (!labels.add(label)) {
                model.reject(method, "the plugin already has a command or alias named " + label);
            }
        });
        if (!terms.permission().isEmpty()
                && manifest.filter(known -> !known.declares(terms.permission())).isPresent()) {
            model.reject(method, "the permission " + terms.permission() + " is not declared in @AtollPlugin");
        }
    }

    private boolean isStrings(TypeMirror type) {
        return type instanceof ArrayType array && model.isExactly(array.getComponentType(), "java.lang.String");
    }

    private void checkBehaviour(ExecutableElement method, EnchantmentHandler terms) {
        if (!terms.enchantment().matches("[^\\s:A-Z]+:[^\\s:A-Z]+")) {
            model.reject(
                    method, "'" + terms.enchantment() + "' is not an identifier: write namespace:name, in lower case");
        }
        Optional<String> event = eventOf(terms.on()).map(name -> "cn.nukkit.event." + name);
        List<TypeMirror> parameters = Model.parameters(method);
        boolean fits = parameters.size() == 2
                && model.takes(parameters.get(0), event.orElse(ACTIVATION))
                && (event.isPresent()
                        ? model.takes(parameters.get(1), ACTIVATION)
                        : parameters.get(1).getKind() == TypeKind.BOOLEAN);
        if (!fits) {
            String wanted = event.map(name -> name.substring(name.lastIndexOf('.') + 1) + ", Activation")
                    .orElse("Activation, boolean");
            model.reject(method, "an @EnchantmentHandler on " + terms.on() + " must take (" + wanted + ")");
        }
    }

    private static Optional<String> eventOf(EnchantmentHandler.On trigger) {
        return switch (trigger) {
            case MINE -> Optional.of("block.BlockBreakEvent");
            case ATTACK -> Optional.of("entity.EntityDamageByEntityEvent");
            case HURT -> Optional.of("entity.EntityDamageEvent");
            case SHOOT -> Optional.of("entity.ProjectileLaunchEvent");
            case PROJECTILE_HIT -> Optional.of("entity.ProjectileHitEvent");
            case INTERACT -> Optional.of("player.PlayerInteractEvent");
            case HOLD, EQUIP -> Optional.empty();
        };
    }
}
