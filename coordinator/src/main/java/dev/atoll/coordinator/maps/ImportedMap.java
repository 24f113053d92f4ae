package dev.atoll.coordinator.maps;

import dev.atoll.common.maps.TemplatePackage;
import java.util.List;

/** A map that has been packed, and what its operator should know of it. */
public record ImportedMap(TemplatePackage packaged, List<String> warnings) {}
