package dev.atoll.coordinator.games;

import dev.atoll.common.Names;
import dev.atoll.common.config.Section;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The game rules that either engine has, so that a misspelt one is refused when the game is applied. */
final class GameRules {
    private static final Set<String> FLAGS = Set.of("""
            commandblockoutput commandblocksenabled dodaylightcycle doentitydrops dofiretick doimmediaterespawn
            doinsomnia dolimitedcrafting domobloot domobspawning dotiledrops doweathercycle drowningdamage falldamage
            firedamage freezedamage keepinventory locatorbar mobgriefing naturalregeneration projectilescanbreakblocks
            pvp recipesunlock respawnblocksexplode sendcommandfeedback showbordereffect showcoordinates showdaysplayed
            showdeathmessages showrecipemessages showtags tntexplodes tntexplosiondropdecay""".split("\\s+"));
    private static final Set<String> NUMBERS = Set.of(
            "functioncommandlimit",
            "maxcommandchainlength",
            "playerssleepingpercentage",
            "playerwaypoints",
            "randomtickspeed",
            "spawnradius");

    private GameRules() {}

    /** {@code keepInventory} and {@code keep-inventory} are both {@code keepinventory}. */
    static Map<String, String> read(Section section) {
        Map<String, String> rules = new TreeMap<>();
        for (Section.Entry entry : section.entries()) {
            String written = entry.key().text();
            String rule = Names.key(written).replaceAll("[-_ ]", "");
            if (!FLAGS.contains(rule) && !NUMBERS.contains(rule)) {
                throw entry.key()
                        .error("unknown game rule '" + written + "'; the rules are "
                                + Stream.concat(FLAGS.stream(), NUMBERS.stream())
                                        .sorted()
                                        .collect(Collectors.joining(", ")));
            }
            String value = FLAGS.contains(rule)
                    ? String.valueOf(entry.value().flag())
                    : String.valueOf(entry.value().integer(0, Integer.MAX_VALUE));
            if (rules.put(rule, value) != null) {
                throw entry.key().error("'" + written + "' is given twice");
            }
        }
        return rules;
    }

    /** A value as it is written in a file. */
    static Object typed(String rule, String value) {
        return FLAGS.contains(rule) ? Boolean.valueOf(value) : Integer.valueOf(value);
    }
}
