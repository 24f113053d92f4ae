package dev.atoll.common;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and port, written {@code host:port} or {@code [::1]:port}. */
public record Address(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:\\[([0-9A-Fa-f:.]+)]|([A-Za-z0-9._-]+)):([0-9]{1,5})");

    public static Address parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(3)) > 65_535) {
            throw Refusal.badInput("'" + text.strip() + "' is not an address: write host:port, as in 127.0.0.1:7420");
        }
        return new Address(parts.group(1) != null ? parts.group(1) : parts.group(2), Integer.parseInt(parts.group(3)));
    }

    /** Reads addresses that are separated by commas. */
    public static List<Address> parseAll(String text) {
        return Arrays.stream(text.split(",", -1)).map(Address::parse).toList();
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
