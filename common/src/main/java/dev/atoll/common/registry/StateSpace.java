package dev.atoll.common.registry;

import dev.atoll.v1.BlockState;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The combinations of a block's states. A client numbers them with the first state changing fastest. The engines store
 * one as a data value in which each state has bits of its own.
 */
public record StateSpace(List<BlockState> states) {
    /** The width of Nukkit-MOT's data value. */
    public static final int MAX_BITS = 13;

    public static int bits(BlockState state) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(state.getValuesCount() - 1));
    }

    /** The state's values as booleans, integers or strings. */
    public static List<Serializable> typed(BlockState state) {
        return state.getValuesList().stream()
                .<Serializable>map(value -> switch (state.getType()) {
                    case BLOCK_STATE_TYPE_BOOLEAN -> Boolean.valueOf(value);
                    case BLOCK_STATE_TYPE_INTEGER -> Integer.valueOf(value);
                    default -> value;
                })
                .toList();
    }

    public int bits() {
        return states.stream().mapToInt(StateSpace::bits).sum();
    }

    /** How many combinations there are. Only for states that fit {@link #MAX_BITS}. */
    public int size() {
        return states.stream().mapToInt(BlockState::getValuesCount).reduce(1, (a, b) -> a * b);
    }

    /** The value of each state, by name, in the combination with that number. */
    public Map<String, String> values(int combination) {
        Map<String, String> values = new LinkedHashMap<>();
        int rest = combination;
        for (BlockState state : states) {
            values.put(state.getName(), state.getValues(rest % state.getValuesCount()));
            rest /= state.getValuesCount();
        }
        return values;
    }

    /** The data value, with the first state in the lowest bits. A state that is not given has its default. */
    public int data(Map<String, String> values) {
        int data = 0;
        int shift = 0;
        for (BlockState state : states) {
            data |= Math.max(0, state.getValuesList().indexOf(values.getOrDefault(state.getName(), ""))) << shift;
            shift += bits(state);
        }
        return data;
    }

    public StateSpace reversed() {
        List<BlockState> reversed = new ArrayList<>(states);
        Collections.reverse(reversed);
        return new StateSpace(List.copyOf(reversed));
    }
}
