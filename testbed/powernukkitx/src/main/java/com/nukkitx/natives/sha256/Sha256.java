package com.nukkitx.natives.sha256;

import java.nio.ByteBuffer;

/** A running SHA-256 digest. PowerNukkitX was compiled against an interface, so this must be one. */
public interface Sha256 {
    void update(ByteBuffer bytes);

    byte[] digest();

    void reset();
}
