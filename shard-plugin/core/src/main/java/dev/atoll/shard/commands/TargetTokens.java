package dev.atoll.shard.commands;

import cn.nukkit.command.CommandSender;
import cn.nukkit.command.selector.EntitySelectorAPI;
import cn.nukkit.command.selector.SelectorType;
import cn.nukkit.command.selector.args.ISelectorArgument;
import cn.nukkit.entity.Entity;
import cn.nukkit.level.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Hands the engine exact targets. Its commands take only a name or a selector, so this adds a selector argument that
 * decides nothing: {@code @s[atoll=0]} stands for whatever was issued first during the command that is running.
 */
final class TargetTokens implements ISelectorArgument {
    private final List<Function<CommandSender, List<Entity>>> issued = new ArrayList<>();
    private String key = "atoll";

    TargetTokens() {
        // The engine keeps the argument of a plugin that has been reloaded.
        while (!EntitySelectorAPI.getAPI().registerArgument(this)) {
            key += "_";
        }
    }

    /** For a sender that is an entity, in any world. The engine gives up early on {@code @e} in an empty one. */
    String forEntitySender(Function<CommandSender, List<Entity>> targets) {
        return issue("@s", targets);
    }

    /** For any sender in a world that has an entity. */
    String forAnySender(Entity target) {
        return issue("@e", sender -> List.of(target));
    }

    void clear() {
        issued.clear();
    }

    @Override
    public Function<List<Entity>, List<Entity>> getFilter(
            SelectorType type, CommandSender sender, Location origin, String... arguments) {
        int index = Integer.parseInt(arguments[0]);
        // Commands change the list that they get.
        return ignored ->
                new ArrayList<>(index < issued.size() ? issued.get(index).apply(sender) : List.of());
    }

    @Override
    public boolean isFilter() {
        return true;
    }

    @Override
    public String getKeyName() {
        return key;
    }

    @Override
    public int getPriority() {
        return 0;
    }

    private String issue(String variable, Function<CommandSender, List<Entity>> targets) {
        issued.add(targets);
        return variable + "[" + key + "=" + (issued.size() - 1) + "]";
    }
}
