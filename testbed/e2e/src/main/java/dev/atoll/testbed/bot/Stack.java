package dev.atoll.testbed.bot;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * The items in one slot.
 *
 * @param name from the item table that the bot got at login
 * @param nbt as plain JSON; an empty object if there is none
 * @param wire the item as bedrock-protocol read it, for use in packets
 */
public record Stack(int slot, String name, int count, JsonNode nbt, JsonNode wire) {}
