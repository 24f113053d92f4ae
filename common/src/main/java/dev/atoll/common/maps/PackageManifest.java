package dev.atoll.common.maps;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.atoll.common.Refusal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first entry of a template package. Its count of files shows up a package that was cut short between two. */
record PackageManifest(MapFormat format, int files) {
    /** No world has a file of this name, since {@code atoll-*} files are left out. */
    static final String PATH = "atoll-template";

    static final int MAX_BYTES = 1024;

    private static final Pattern VERSION = Pattern.compile("version=([0-9]{1,9})\n");
    private static final Pattern VERSION_1 = Pattern.compile("version=1\nformat=([a-z0-9-]+)\nfiles=([0-9]{1,9})\n");

    static PackageManifest parse(String name, byte[] bytes) {
        String text = new String(bytes, US_ASCII);
        Matcher version = VERSION.matcher(text);
        if (version.lookingAt() && Integer.parseInt(version.group(1)) > 1) {
            throw Refusal.badInput(name + ": is a version " + version.group(1) + " template, made by a newer Atoll");
        }
        Matcher fields = VERSION_1.matcher(text);
        if (!fields.matches()) {
            throw Refusal.badInput(name + ": has a damaged manifest");
        }
        MapFormat format = MapFormat.byId(fields.group(1))
                .orElseThrow(() -> Refusal.badInput(name + ": has the unknown format '" + fields.group(1) + "'"));
        return new PackageManifest(format, Integer.parseInt(fields.group(2)));
    }

    byte[] toBytes() {
        return ("version=1\nformat=" + format.id() + "\nfiles=" + files + "\n").getBytes(US_ASCII);
    }

    /** The hash that names a package. */
    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
