package dev.atoll.testbed.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Class files by internal name, with the JDK's behind them. They are parsed when asked for, and never loaded. */
final class Classes {
    private final Map<String, byte[]> files;
    private final Map<String, Optional<ClassNode>> parsed = new HashMap<>();

    private Classes(Map<String, byte[]> files) {
        this.files = files;
    }

    /** Reads jars and folders of classes. As on a class path, the first to have a class wins. */
    static Classes in(List<Path> places) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path place : places) {
            try {
                if (Files.isDirectory(place)) {
                    read(place, files);
                    continue;
                }
                try (FileSystem jar = FileSystems.newFileSystem(place)) {
                    read(jar.getPath("/"), files);
                }
            } catch (IOException | ProviderNotFoundException e) {
                throw new IllegalArgumentException(place + " cannot be read as a jar: " + e, e);
            }
        }
        return new Classes(files);
    }

    static boolean isJdk(String name) {
        return ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null;
    }

    /** These classes, and then the other's. */
    Classes over(Classes other) {
        Map<String, byte[]> both = new TreeMap<>(other.files);
        both.putAll(files);
        return new Classes(both);
    }

    /** Without the JDK's. */
    Set<String> names() {
        return files.keySet();
    }

    Optional<ClassNode> find(String name) {
        return parsed.computeIfAbsent(name, this::parse);
    }

    /** The given types and all their supertypes, also those that are missing. Superclasses come before interfaces. */
    Set<String> ancestry(List<String> types) {
        Set<String> found = new LinkedHashSet<>();
        for (String type : types) {
            String name = type;
            while (name != null && found.add(name)) {
                name = find(name).map(node -> node.superName).orElse(null);
            }
        }
        List<String> unvisited = new ArrayList<>(found);
        while (!unvisited.isEmpty()) {
            for (String name :
                    find(unvisited.remove(0)).map(node -> node.interfaces).orElse(List.of())) {
                if (found.add(name)) {
                    unvisited.add(name);
                }
            }
        }
        return found;
    }

    boolean isSubtype(String type, String supertype) {
        return ancestry(List.of(type)).contains(supertype);
    }

    /** The fields and methods of the types and their supertypes, in the order in which the JVM looks for one. */
    Stream<Member> members(List<String> types) {
        return ancestry(types).stream().flatMap(name -> find(name).stream()).flatMap(Member::declaredBy);
    }

    /** The member that a reference through these types resolves to. */
    Optional<Member> resolve(List<String> types, String name, String descriptor) {
        return members(types)
                .filter(member ->
                        member.name().equals(name) && member.descriptor().equals(descriptor))
                .filter(member -> member.isInherited() || member.owner().equals(types.get(0)))
                .findFirst();
    }

    private Optional<ClassNode> parse(String name) {
        byte[] bytes = files.get(name);
        if (bytes == null) {
            try (InputStream jdk = ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
                if (jdk == null) {
                    return Optional.empty();
                }
                bytes = jdk.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return Optional.of(node);
    }

    private static void read(Path root, Map<String, byte[]> files) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path file :
                    tree.filter(path -> path.toString().endsWith(".class")).toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                files.putIfAbsent(name.substring(0, name.length() - ".class".length()), Files.readAllBytes(file));
            }
        }
    }
}
