package dev.atoll.testbed.linkage;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** One thing that must be true of an engine for a plugin to run on it. */
sealed interface Need {
    /** How it is written in a list. Needs that differ have different lines. */
    String line();

    /** Why the engine does not meet it. Empty if it does. */
    Optional<String> unmetBy(Classes engine);

    /** What a plugin does with a type. */
    enum Use {
        TYPE,
        CLASS,
        INTERFACE,
        ANNOTATION,
        NEW,
        EXTEND,
        IMPLEMENT
    }

    /** What a plugin does with a field or method. */
    enum Access {
        CALL,
        READ,
        WRITE,
        OVERRIDE
    }

    record OfType(Use use, String name) implements Need {
        @Override
        public String line() {
            return name + " " + use.name().toLowerCase(Locale.ROOT);
        }

        @Override
        public Optional<String> unmetBy(Classes engine) {
            Optional<String> missing = engine.ancestry(List.of(name)).stream()
                    .filter(type -> engine.find(type).isEmpty())
                    .findFirst();
            return missing.isPresent()
                    ? Optional.of("there is no " + missing.get())
                    : engine.find(name).flatMap(this::misuse);
        }

        private Optional<String> misuse(ClassNode type) {
            boolean isInterface = Modifier.isInterface(type.access);
            boolean closed = Modifier.isFinal(type.access) || type.permittedSubclasses != null;
            if (!Modifier.isPublic(type.access)) {
                return Optional.of("it is not public");
            }
            if (isInterface && List.of(Use.CLASS, Use.NEW, Use.EXTEND).contains(use)) {
                return Optional.of("it is an interface");
            }
            if (!isInterface && List.of(Use.INTERFACE, Use.IMPLEMENT).contains(use)) {
                return Optional.of("it is a class");
            }
            return switch (use) {
                case ANNOTATION -> unless((type.access & Opcodes.ACC_ANNOTATION) != 0, "it is not an annotation");
                case NEW -> unless(!Modifier.isAbstract(type.access), "it is abstract");
                case EXTEND, IMPLEMENT -> unless(!closed, "it is final or sealed");
                default -> Optional.empty();
            };
        }
    }

    /**
     * A field or method.
     *
     * @param owners the type that is named, or the engine's supertypes of the plugin's class that is named
     * @param fromSubtype whether it is reached in a way that a protected member allows
     */
    record OfMember(
            Access access, List<String> owners, String name, String descriptor, boolean isStatic, boolean fromSubtype)
            implements Need {
        @Override
        public String line() {
            return String.join("+", owners) + " " + access.name().toLowerCase(Locale.ROOT)
                    + (isStatic ? " static" : "") + (fromSubtype && access != Access.OVERRIDE ? " inherited " : " ")
                    + Member.signature(name, descriptor);
        }

        @Override
        public Optional<String> unmetBy(Classes engine) {
            Optional<Member> found = engine.resolve(owners, name, descriptor);
            if (found.isEmpty()) {
                String namesakes = engine.members(owners)
                        .filter(member -> member.name().equals(name))
                        .filter(member -> member.isInherited() || owners.contains(member.owner()))
                        .map(Member::signature)
                        .distinct()
                        .collect(Collectors.joining(", "));
                return Optional.of("there is no such member" + (namesakes.isEmpty() ? "" : ", only " + namesakes));
            }
            int flags = found.get().access();
            if (Modifier.isStatic(flags) != isStatic) {
                return Optional.of(isStatic ? "it is not static" : "it is static");
            }
            if (!Modifier.isPublic(flags) && !(fromSubtype && Modifier.isProtected(flags))) {
                return Optional.of("it is not accessible");
            }
            return unless(!Modifier.isFinal(flags) || access == Access.CALL || access == Access.READ, "it is final");
        }
    }

    /** A value that the compiler copied into the plugin, leaving no reference behind. */
    record OfConstant(String owner, Member field) implements Need {
        @Override
        public String line() {
            return owner + " constant " + field.signature() + " = " + printed(field);
        }

        @Override
        public Optional<String> unmetBy(Classes engine) {
            Optional<Member> real = engine.resolve(List.of(owner), field.name(), field.descriptor());
            if (real.isEmpty()) {
                return Optional.of("there is no such member");
            }
            return real.get().constant() == null
                    ? Optional.of("it is not a constant")
                    : unless(printed(real.get()).equals(printed(field)), "its value is " + printed(real.get()));
        }

        private static String printed(Member field) {
            return String.valueOf(field.constant())
                    .chars()
                    .mapToObj(c -> c > ' ' && c < 127 && c != '\\' ? Character.toString(c) : "\\u%04x".formatted(c))
                    .collect(Collectors.joining("", "'", "'"));
        }
    }

    /** That a value of one type can be passed as another. */
    record OfSubtype(String type, String supertype) implements Need {
        @Override
        public String line() {
            return type + " is " + supertype;
        }

        @Override
        public Optional<String> unmetBy(Classes engine) {
            return unless(engine.isSubtype(type, supertype), "it is no subtype of that");
        }
    }

    /**
     * That the abstract and final methods of some supertypes are known. They go on the list, so that a plugin's class
     * can be checked against them however its own methods change.
     */
    record OfContract(List<String> supertypes) implements Need {
        @Override
        public String line() {
            return String.join("+", supertypes) + " contract";
        }

        @Override
        public Optional<String> unmetBy(Classes engine) {
            return Optional.empty();
        }

        String abstractPrefix() {
            return line() + " abstract ";
        }

        String finalPrefix() {
            return line() + " final ";
        }

        Stream<String> terms(Classes engine) {
            return engine
                    .members(supertypes)
                    .filter(Member::isVirtual)
                    .collect(Collectors.groupingBy(Member::signature))
                    .values()
                    .stream()
                    .flatMap(declarations -> term(declarations, engine).stream());
        }

        private Optional<String> term(List<Member> declarations, Classes engine) {
            Member first = declarations.get(0);
            if (Modifier.isFinal(first.access()) && !Classes.isJdk(first.owner())) {
                return Optional.of(finalPrefix() + first.signature());
            }
            // A class's method wins. Among interfaces there must be just one default that no other overrides.
            Stream<Member> chosen = declarations.stream().anyMatch(method -> !method.inInterface())
                    ? declarations.stream()
                            .filter(method -> !method.inInterface())
                            .limit(1)
                    : declarations.stream()
                            .filter(method -> declarations.stream()
                                    .noneMatch(other ->
                                            !other.equals(method) && engine.isSubtype(other.owner(), method.owner())));
            long bodies = chosen.filter(method -> !Modifier.isAbstract(method.access()))
                    .count();
            return unless(bodies == 1, abstractPrefix() + first.signature());
        }
    }

    private static Optional<String> unless(boolean fine, String otherwise) {
        return fine ? Optional.empty() : Optional.of(otherwise);
    }
}
