package dev.atoll.testbed.linkage;

import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * A field or method as its class declares it.
 *
 * @param constant the value that a compiler would copy into the field's users
 */
record Member(
        String owner,
        boolean inInterface,
        String name,
        String descriptor,
        int access,
        @Nullable Object constant) {
    static Stream<Member> declaredBy(ClassNode type) {
        boolean inInterface = Modifier.isInterface(type.access);
        return Stream.concat(
                type.fields.stream().map(f -> new Member(type.name, inInterface, f.name, f.desc, f.access, f.value)),
                type.methods.stream().map(m -> new Member(type.name, inInterface, m.name, m.desc, m.access, null)));
    }

    /** A name and a descriptor as the lists spell them. */
    static String signature(String name, String descriptor) {
        return name + (descriptor.startsWith("(") ? "" : ":") + descriptor;
    }

    String signature() {
        return signature(name, descriptor);
    }

    boolean isMethod() {
        return descriptor.startsWith("(");
    }

    boolean isInherited() {
        return !name.startsWith("<") && !(inInterface && isMethod() && Modifier.isStatic(access));
    }

    /** Whether a method of the same signature in another package's subtype would override it, or clash with it. */
    boolean isVirtual() {
        return isMethod()
                && isInherited()
                && !Modifier.isStatic(access)
                && (Modifier.isPublic(access) || Modifier.isProtected(access));
    }
}
