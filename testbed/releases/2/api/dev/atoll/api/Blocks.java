package dev.atoll.api;

import cn.nukkit.block.Block;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The custom blocks of the registry revision that this shard runs. They do not change until it restarts. Use them on
 * the game thread.
 */
public interface Blocks {
    /** Their identifiers, such as {@code spleef:floe}, sorted. */
    List<String> all();

    /** A new block in its default state, for {@code Level.setBlock} or {@code toItem}. Empty if there is none such. */
    Optional<Block> create(String identifier);

    /**
     * The same with some states set.
     *
     * @param states values as the add-on's JSON spells them, without quotes: {@code true}, {@code 3}, {@code north}
     * @throws IllegalArgumentException if the block has no such state or value
     */
    Optional<Block> create(String identifier, Map<String, String> states);

    /** The identifier of a custom block. Empty for any other. */
    Optional<String> identify(Block block);
}
