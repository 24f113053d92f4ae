package dev.waterdog.waterdogpe.packs.types;

import java.io.IOException;
import java.nio.file.Path;

public class ZipResourcePack extends ResourcePack {
    public ZipResourcePack(Path file) throws IOException {}
}
