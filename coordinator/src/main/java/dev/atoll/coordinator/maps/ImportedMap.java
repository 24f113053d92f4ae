package dev.atoll.coordinator.maps;

import dev.atoll.common.maps.BlockPos;
import dev.atoll.common.maps.TemplatePackage;
import java.util.List;
import java.util.Optional;

/**
 * A map that has been packed, and what is worth showing of it.
 *
 * @param spawn empty for a structure, and for a world that does not fix all three coordinates
 * @param structureSize empty for a world
 */
public record ImportedMap(
        TemplatePackage packaged,
        Optional<String> levelName,
        Optional<BlockPos> spawn,
        Optional<BlockPos> structureSize,
        List<String> warnings) {
    public ImportedMap {
        warnings = List.copyOf(warnings);
    }
}
