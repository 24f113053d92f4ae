package dev.atoll.shard.worlds;

import cn.nukkit.level.GameRule;
import cn.nukkit.level.GameRules;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.v1.WorldSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Game rules, by the game's names for them. */
final class Rules {
    private Rules() {}

    /**
     * Returns warnings. A game's rules were checked when it was applied, and it runs on either engine, so one that this
     * engine lacks is only a warning there. For any other world it is bad input.
     */
    static List<String> apply(WorldSpec spec, GameRules rules) {
        List<String> warnings = new ArrayList<>();
        spec.getGameRulesMap().forEach((name, value) -> {
            Optional<GameRule> rule = GameRule.parseString(name).filter(rules::hasRule);
            if (rule.isPresent()) {
                set(rules, rule.get(), value);
            } else if (!spec.getGame().isEmpty()) {
                warnings.add("the game rule " + name + ", which the engine lacks, was left out");
            } else {
                throw Refusal.badInput("'" + name + "' is not a game rule; the shard's engine has "
                        + rules.getGameRules().keySet().stream()
                                .map(known -> Names.key(known.getName()))
                                .sorted()
                                .collect(Collectors.joining(", ")));
            }
        });
        return warnings;
    }

    private static void set(GameRules rules, GameRule rule, String value) {
        try {
            rules.setGameRules(rule, value);
        } catch (IllegalArgumentException e) {
            boolean flag = rules.getGameRuleType(rule) == GameRules.Type.BOOLEAN;
            throw Refusal.badInput("the game rule " + Names.key(rule.getName()) + " is "
                    + (flag ? "true or false" : "a whole number") + ", not '" + value + "'");
        }
    }
}
