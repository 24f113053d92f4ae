package dev.atoll.coordinator.enchantments;

import dev.atoll.coordinator.messages.Text;

/** What the enchantment command and the anvil say. {@code players} is everyone for whom it came out the same. */
public enum EnchantText implements Text {
    APPLIED("§aApplied {enchantment} to the item held by {players}."),
    REMOVED("§aRemoved {enchantment} from the item held by {players}."),
    GIVEN("§aGave a book of {enchantment} to {players}."),
    HAS("The item held by {players} has {enchantment} at level {number}."),
    LACKS("The item held by {players} does not have {enchantment}."),
    LISTED("The item held by {players} has {enchantment}."),
    PLAIN("The item held by {players} has no custom enchantments."),
    KNOWN("{name} §7({identifier}, id {id}): up to level {levels}, {rarity}"),
    NONE_KNOWN("No custom enchantments are published."),
    COMBINED("§aThe item in the anvil now has {enchantment}. Levels paid: {number}."),
    REFUSED_FOR("§c{players}: {reason}"),
    UNKNOWN("§cThere is no custom enchantment '{enchantment}' here."),
    AMBIGUOUS("§cThat could be any of {enchantment}; give the identifier."),
    BAD_LEVEL("§cThe level of {enchantment} must be from 1 to {number}."),
    EMPTY_HAND("§cThere is no item in hand."),
    WRONG_ITEM("§c{enchantment} does not go on that item."),
    INCOMPATIBLE("§c{enchantment} is incompatible with {conflict}."),
    NOTHING_TO_GAIN("§c{enchantment} would add nothing to that item."),
    CANNOT_AFFORD("§cAdding {enchantment} takes experience levels: {number}."),
    TOO_EXPENSIVE("§cThat item has been worked on too often."),
    NOT_ACCEPTED("§cThe inventory is full, or a plugin kept it from changing."),
    LEFT("§cNo longer on the shard."),
    NO_ANSWER("§cThe shard did not confirm it: {reason}");

    private final String wording;

    EnchantText(String wording) {
        this.wording = wording;
    }

    @Override
    public String wording() {
        return wording;
    }
}
