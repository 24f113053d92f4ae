package dev.waterdog.waterdogpe.packs.types;

import java.io.IOException;
import java.util.UUID;

public abstract class ResourcePack {
    public native boolean loadManifest() throws IOException;

    public native void setContentKey(String key);

    public native byte[] getHash();

    public native UUID getPackId();

    public native PackedVersion getVersion();
}
