package dev.atoll.testbed.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What a release's CLI printed about its data, and whether today's still says the same. More is no difference. */
final class Answers {
    /** Stored data, which must read back value for value. */
    static final List<String> DURABLE = List.of(
            "game show kept",
            "registry history",
            "registry show 1",
            "ticking list",
            "audit",
            "template list",
            "maintenance status");
    /** Live state, which must keep its keys and their types. */
    static final List<String> LIVE = List.of(
            "status",
            "shard list",
            "world list",
            "player list",
            "game list",
            "registry status",
            "select @a",
            "player history Keeper");

    /** Typed after {@code /api}, for what only a plugin can read. The line that answers it is recorded. */
    static final String TYPED = "score kept Keeper";

    private Answers() {}

    static boolean keeps(JsonNode now, JsonNode then, boolean values) {
        if (then.isObject()) {
            return now.isObject()
                    && then.propertyStream()
                            .allMatch(field -> now.has(field.getKey())
                                    && keeps(now.get(field.getKey()), field.getValue(), values));
        }
        if (then.isArray()) {
            return now.isArray()
                    && then.valueStream().allMatch(row -> now.valueStream().anyMatch(each -> keeps(each, row, values)));
        }
        return values ? now.equals(then) : now.getNodeType() == then.getNodeType();
    }
}
