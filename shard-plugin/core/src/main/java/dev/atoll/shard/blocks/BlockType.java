package dev.atoll.shard.blocks;

import dev.atoll.common.registry.StateSpace;
import dev.atoll.v1.BlockBehaviour;
import dev.atoll.v1.BlockDefinition;
import java.util.Arrays;
import java.util.Map;

/** One custom block, with its states laid out as one engine stores them. Immutable, so any thread may use it. */
public final class BlockType {
    private final BlockDefinition definition;
    private final StateSpace stored;
    private final BlockBehaviour[] byData;

    /** @param stored the block's states, in the order of their bits in the engine's data value */
    public BlockType(BlockDefinition definition, StateSpace stored) {
        this.definition = definition;
        this.stored = stored;
        byData = new BlockBehaviour[1 << stored.bits()];
        Arrays.fill(byData, behaviourOf(0));
        StateSpace counted = new StateSpace(definition.getStatesList());
        for (int combination = 0; combination < counted.size(); combination++) {
            byData[stored.data(counted.values(combination))] = behaviourOf(combination);
        }
    }

    public BlockDefinition definition() {
        return definition;
    }

    /** A data value that stands for no combination behaves as the default one. */
    public BlockBehaviour behaviour(int data) {
        return byData[data >= 0 && data < byData.length ? data : 0];
    }

    public int dataFor(Placing placing) {
        return dataFor(placing.states(definition.getPlacementTurns()));
    }

    /** A state that is not given has its default. */
    int dataFor(Map<String, String> states) {
        return stored.data(states);
    }

    private BlockBehaviour behaviourOf(int combination) {
        return definition.getBehaviours(definition.getBehaviourIndexes(combination));
    }
}
